import type { Screen } from "../screens";
import { ChangeMany } from "./ChangeMany";

export const bulkScreens: Record<"bulk", Screen> = {
  bulk: { Content: ChangeMany, needs: "records", step: "check" },
};
