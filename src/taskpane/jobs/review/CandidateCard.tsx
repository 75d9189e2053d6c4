import { Badge, Caption1Strong, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ComparedFact } from "../../../core/matching";
import { Action, Box, masked, Row, Table } from "../../components/parts";
import type { Candidate } from "./engine";

const useStyles = makeStyles({
  differs: {
    backgroundColor: tokens.colorStatusWarningBackground1,
    "& td": { fontWeight: tokens.fontWeightSemibold },
  },
  fixed: { flexShrink: 0 },
});

const SIGNS: Partial<Record<ComparedFact["grade"], string>> = { slips: "≈ ", differs: "≠ " };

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
  const { title, facts, isChosen } = candidate;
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
      <Table label={title} headings={["Field", "Report", "A record"]}>
        {facts.map(({ field, label, report, claimant, grade }) => {
          const isHidden = field === "ssn" && !showsSsn;
          return (
            <tr key={field} className={SIGNS[grade] && styles.differs}>
              <th scope="row">{label}</th>
              <td>{masked(report, isHidden) || "–"}</td>
              <td>
                {SIGNS[grade]}
                {masked(claimant, isHidden) || "–"}
              </td>
            </tr>
          );
        })}
      </Table>
    </Box>
  );
}
