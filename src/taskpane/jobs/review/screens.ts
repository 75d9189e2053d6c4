import type { Screen } from "../screens";
import { Decisions } from "./Decisions";
import { NearMatches } from "./NearMatches";
import { Review } from "./Review";

export const reviewScreens: Record<"review" | "nearMatches" | "decisions", Screen> = {
  nearMatches: { Content: NearMatches, needs: "reports", step: "fill" },
  review: { Content: Review, needs: "reports", step: "fill" },
  decisions: { Content: Decisions, needs: "reports", step: "fill" },
};
