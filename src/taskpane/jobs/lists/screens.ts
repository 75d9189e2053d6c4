import type { Screen } from "../screens";

export const listsScreens: Record<never, Screen> = {};
