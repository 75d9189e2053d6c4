import type { Report } from "../records";
import { prefixValue } from "../reports/label";
import type { Profile } from "./profile";

/** The day from which the fund reports this report's company. "" where the profile gives none. */
export function firstDayFor({ detail }: Report, profile: Profile): string {
  const lead = `${prefixValue(detail.prefix, "naic")}:`;
  const own = profile.reportsFromByNaic.split(",").find((pair) => pair.startsWith(lead));
  return own?.slice(lead.length) ?? profile.reportsFrom;
}
