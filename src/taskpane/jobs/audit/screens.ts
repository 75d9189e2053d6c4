import type { Screen } from "../screens";
import { Compare } from "./Compare";
import { SpotCheck } from "./SpotCheck";
import { Summary } from "./Summary";

export const auditScreens: Record<"summary" | "spotCheck" | "compare", Screen> = {
  summary: { Content: Summary, needs: "reports" },
  spotCheck: { Content: SpotCheck, needs: "reports" },
  compare: { Content: Compare, needs: "reports" },
};
