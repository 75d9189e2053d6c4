import { Caption1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Problem } from "../../core/problem";
import { SeverityIcon } from "./parts";

interface ProblemLineProps {
  readonly problem: Pick<Problem, "severity" | "code" | "message">;
  /** The field, where the line does not stand at it. */
  readonly heading?: string;
}

export function ProblemLine({
  problem: { severity, code, message },
  heading,
}: ProblemLineProps): ReactElement {
  return (
    <span style={{ display: "flex", gap: 6 }}>
      <SeverityIcon severity={severity} />
      <Caption1>
        {heading && <b>{heading}: </b>}
        {message} ({code})
      </Caption1>
    </span>
  );
}
