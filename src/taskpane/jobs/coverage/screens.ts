import type { Screen } from "../screens";
import { Coverage } from "./Coverage";

export const coverageScreens: Record<"coverage", Screen> = {
  coverage: { Content: Coverage, needs: "records", step: "fill" },
};
