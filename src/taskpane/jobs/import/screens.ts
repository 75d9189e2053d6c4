import type { Screen } from "../screens";
import { ImportStep } from "./ImportStep";

export const importScreens: Record<"import", Screen> = {
  import: { Content: ImportStep },
};
