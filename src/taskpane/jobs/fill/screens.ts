import type { Screen } from "../screens";
import { FillStep } from "./FillStep";

export const fillScreens: Record<"fill", Screen> = {
  fill: { Content: FillStep, needs: "records" },
};
