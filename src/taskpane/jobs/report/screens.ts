import type { Screen } from "../screens";
import { Find } from "./Find";
import { ReportScreen } from "./ReportScreen";

export const reportScreens: Record<"report" | "find", Screen> = {
  report: { Content: ReportScreen, needs: "reports" },
  find: { Content: Find, needs: "records" },
};
