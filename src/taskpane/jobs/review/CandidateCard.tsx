import { Caption1Strong, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Candidate } from "./engine";
import { Action, Box, masked, Row, Table } from "../../components/parts";

const useStyles = makeStyles({
  differs: {
    backgroundColor: tokens.colorStatusWarningBackground1,
    "& td": { fontWeight: tokens.fontWeightSemibold },
  },
});

interface CandidateCardProps {
  readonly candidate: Candidate;
  readonly position: number;
  readonly showsSsn: boolean;
  readonly onAccept: () => void;
}

export function CandidateCard({
  candidate: { title, lines },
  position,
  showsSsn,
  onAccept,
}: CandidateCardProps): ReactElement {
  const styles = useStyles();
  return (
    <Box label={`Candidate ${position}`}>
      <Row spread>
        <Caption1Strong>
          {position}. {title}
        </Caption1Strong>
        <Action size="small" style={{ flexShrink: 0 }} onClick={onAccept}>
          Accept
        </Action>
      </Row>
      <Table label={title} headings={["Field", "Report", "A record"]}>
        {lines.map(({ label, report, claimant, verdict, sensitive }) => (
          <tr key={label} className={verdict === "differs" ? styles.differs : undefined}>
            <th scope="row">{label}</th>
            <td>{masked(report, sensitive && !showsSsn) || "–"}</td>
            <td>
              {verdict === "differs" && "≠ "}
              {masked(claimant, sensitive && !showsSsn) || "–"}
            </td>
          </tr>
        ))}
      </Table>
    </Box>
  );
}
