import type { Screen } from "../screens";
import { Home } from "./Home";

export const homeScreens: Record<"home", Screen> = {
  home: { Content: Home },
};
