import type { Screen } from "../screens";
import { Review } from "./Review";

export const reviewScreens: Record<"review", Screen> = {
  review: { Content: Review, needs: "reports", step: "fill" },
};
