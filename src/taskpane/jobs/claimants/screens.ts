import type { Screen } from "../screens";
import { Claimants } from "./Claimants";
import { Drafts } from "./Drafts";

export const claimantsScreens: Record<"claimants" | "drafts", Screen> = {
  claimants: { Content: Claimants, needs: "records", step: "quarter" },
  drafts: { Content: Drafts, needs: "records", step: "quarter" },
};
