import type { Screen } from "../screens";
import { ExportStep } from "./ExportStep";
import { Split } from "./Split";
import { ToCms } from "./ToCms";

export const exportScreens: Record<"export" | "split" | "toCms", Screen> = {
  export: { Content: ExportStep, needs: "reports" },
  split: { Content: Split, needs: "reports" },
  toCms: { Content: ToCms, needs: "reports" },
};
