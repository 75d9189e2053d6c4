import type { Screen } from "../screens";
import { Items } from "../todo/Items";
import { Home } from "./Home";

export const homeScreens: Record<"home" | "items", Screen> = {
  home: { Content: Home },
  items: { Content: Items },
};
