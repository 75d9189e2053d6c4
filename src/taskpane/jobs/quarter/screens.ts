import type { Screen } from "../screens";
import { Answers } from "./Answers";
import { Deadlines } from "./Deadlines";
import { Dump } from "./Dump";
import { ProfileForm } from "./ProfileForm";
import { Send } from "./Send";
import { SetUp } from "./SetUp";

type QuarterView = "setUp" | "profile" | "quarter" | "answers" | "deadlines" | "dump";

export const quarterScreens: Record<QuarterView, Screen> = {
  setUp: { Content: SetUp },
  profile: { Content: ProfileForm, step: "setUp" },
  quarter: { Content: Send, needs: "reports" },
  answers: { Content: Answers, needs: "reports", step: "quarter" },
  deadlines: { Content: Deadlines, needs: "reports", step: "quarter" },
  dump: { Content: Dump, needs: "reports" },
};
