import type { Screen } from "../screens";
import { Records } from "./Records";

export const recordsScreens: Record<"records", Screen> = {
  records: { Content: Records },
};
