import type { Screen } from "../screens";

export const historyScreens: Record<never, Screen> = {};
