import type { Screen } from "../screens";
import { SelfTest } from "./SelfTest";

export const selfTestScreens: Record<"selfTest", Screen> = {
  selfTest: { Content: SelfTest },
};
