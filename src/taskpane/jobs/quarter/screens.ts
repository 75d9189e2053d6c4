import type { Screen } from "../screens";
import { Response } from "./Response";

export const quarterScreens: Record<"response", Screen> = {
  response: { Content: Response, needs: "reports" },
};
