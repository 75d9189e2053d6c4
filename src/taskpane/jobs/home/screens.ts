import type { Screen } from "../screens";
import { Decisions } from "../todo/Decisions";
import { Items } from "../todo/Items";
import { Home } from "./Home";

export const homeScreens: Record<"home" | "items" | "decisions", Screen> = {
  home: { Content: Home },
  items: { Content: Items },
  decisions: { Content: Decisions },
};
