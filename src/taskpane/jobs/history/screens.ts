import type { Screen } from "../screens";
import { HistoryScreen } from "./HistoryScreen";
import { Leftovers } from "./Leftovers";
import { ProposedEdits } from "./ProposedEdits";

export const historyScreens: Record<"history" | "proposals" | "leftovers", Screen> = {
  history: { Content: HistoryScreen, step: "import" },
  proposals: { Content: ProposedEdits, needs: "reports", step: "import" },
  leftovers: { Content: Leftovers, needs: "reports", step: "fill" },
};
