import type { Screen } from "../screens";
import { Choices } from "./Choices";
import { NearMatches } from "./NearMatches";
import { Review } from "./Review";

export const reviewScreens: Record<"review" | "nearMatches" | "choices", Screen> = {
  nearMatches: { Content: NearMatches, needs: "reports", step: "fill" },
  review: { Content: Review, needs: "reports", step: "fill" },
  choices: { Content: Choices, needs: "reports", step: "fill" },
};
