import type { Screen } from "../screens";
import { HistoryScreen } from "./HistoryScreen";
import { ProposedEdits } from "./ProposedEdits";

export const historyScreens: Record<"history" | "proposals", Screen> = {
  history: { Content: HistoryScreen, step: "import" },
  proposals: { Content: ProposedEdits, needs: "reports", step: "import" },
};
