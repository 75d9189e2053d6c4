import type { Screen } from "../screens";
import { CheckStep } from "./CheckStep";

export const checkScreens: Record<"check", Screen> = {
  check: { Content: CheckStep, needs: "records" },
};
