import { Badge, Caption1Strong, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ComparedFact } from "../../../core/matching";
import { Action, Box, Hint, maskedBeside, Row, Table } from "../../components/parts";
import type { Candidate } from "./engine";

const useStyles = makeStyles({
  differs: {
    backgroundColor: tokens.colorStatusWarningBackground1,
    "& td": { fontWeight: tokens.fontWeightSemibold },
  },
  fixed: { flexShrink: 0 },
});

const SIGNS: Partial<Record<ComparedFact["grade"], string>> = { slips: "≈ ", differs: "≠ " };

export function shownValue(
  fact: ComparedFact,
  side: "report" | "claimant",
  showsSsn: boolean,
): string {
  const other = fact[side === "report" ? "claimant" : "report"];
  return (fact.field === "ssn" && !showsSsn ? maskedBeside(fact[side], other) : fact[side]) || "–";
}

interface CandidateCardProps {
  readonly candidate: Candidate;
  readonly position: number;
  readonly showsSsn: boolean;
  readonly isPaused: boolean;
  readonly onAccept: () => void;
}

export function CandidateCard({
  candidate,
  position,
  showsSsn,
  isPaused,
  onAccept,
}: CandidateCardProps): ReactElement {
  const styles = useStyles();
  const { title, fund, facts, isChosen } = candidate;
  return (
    <Box label={`Candidate ${position}`}>
      <Row spread>
        <Caption1Strong>
          {position}. {title}
        </Caption1Strong>
        {isChosen ? (
          <Badge className={styles.fixed}>Chosen</Badge>
        ) : (
          <Action
            size="small"
            className={styles.fixed}
            disabledFocusable={isPaused}
            onClick={onAccept}
          >
            Accept
          </Action>
        )}
      </Row>
      {fund && <Hint>The reports of this claimant go to {fund}.</Hint>}
      <Table label={title} headings={["Field", "Report", "A record"]}>
        {facts.map((fact) => (
          <tr key={fact.field} className={SIGNS[fact.grade] && styles.differs}>
            <th scope="row">{fact.label}</th>
            <td>{shownValue(fact, "report", showsSsn)}</td>
            <td>
              {SIGNS[fact.grade]}
              {shownValue(fact, "claimant", showsSsn)}
            </td>
          </tr>
        ))}
      </Table>
    </Box>
  );
}
