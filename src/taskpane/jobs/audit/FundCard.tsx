import { Badge, Caption1, Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { VERDICT_NAMES, type FindingKind, type Verdict } from "../../../core/audit/verdicts";
import { NO_DUMP } from "../../../core/audit/wording";
import { count, number } from "../../../core/words";
import { useActions } from "../../components/hooks";
import { Box, Row } from "../../components/parts";
import type { FundRow } from "./verdict-views";

const COLORS = {
  missing: "important",
  "send-back": "danger",
  question: "warning",
  accept: "success",
} as const;

const useStyles = makeStyles({
  verdict: { flexShrink: 0, "@media (forced-colors: active)": { color: "CanvasText" } },
  track: {
    position: "relative",
    height: "8px",
    margin: "3px 0",
    backgroundColor: tokens.colorNeutralStroke2,
    "@media (forced-colors: active)": { outline: "1px solid CanvasText" },
  },
  received: {
    height: "100%",
    backgroundColor: tokens.colorCompoundBrandBackground,
    "@media (forced-colors: active)": { backgroundColor: "Highlight" },
  },
  expected: {
    position: "absolute",
    top: "-3px",
    bottom: "-3px",
    width: "2px",
    marginLeft: "-2px",
    backgroundColor: tokens.colorNeutralForeground1,
    "@media (forced-colors: active)": { backgroundColor: "CanvasText" },
  },
  reason: { fontSize: tokens.fontSizeBase200, minHeight: "24px", textAlign: "left" },
  chosen: { fontWeight: tokens.fontWeightSemibold },
});

function VerdictBadge({ verdict }: { verdict: Verdict }): ReactElement {
  return (
    <Badge color={COLORS[verdict]} className={useStyles().verdict}>
      {VERDICT_NAMES[verdict]}
    </Badge>
  );
}

/** The bar shows the reports received, and the line across it the reports expected. */
function Received({ expected, received }: Pick<FundRow, "expected" | "received">): ReactElement {
  const styles = useStyles();
  const share = (reports: number): string => `${(100 * reports) / Math.max(expected, received)}%`;
  return (
    <div>
      {expected > 0 && (
        <div className={styles.track} aria-hidden>
          <div className={styles.received} style={{ width: share(received) }} />
          <div className={styles.expected} style={{ left: share(expected) }} />
        </div>
      )}
      <Caption1>
        {count(received, "report")} received{expected > 0 && `, ${number(expected)} expected`}
      </Caption1>
    </div>
  );
}

/** One fund's verdict. Each reason leads to its findings. */
export function FundCard({
  row,
  chosen,
  isOpen,
}: {
  row: FundRow;
  chosen?: FindingKind;
  isOpen?: boolean;
}): ReactElement {
  const styles = useStyles();
  const audit = useActions("audit");
  const { key, naic, fund, verdict, reasons } = row;
  const name = (
    <>
      <b>{fund}</b> · NAIC {naic}
    </>
  );
  return (
    <Box label={`${fund}, NAIC ${naic}`}>
      <Row spread>
        {isOpen || verdict === "missing" ? (
          <span>{name}</span>
        ) : (
          <Link as="button" onClick={() => void audit.openFund(key)}>
            {name}
          </Link>
        )}
        <VerdictBadge verdict={verdict} />
      </Row>
      <Received {...row} />
      {verdict === "missing" && <Caption1>{NO_DUMP}</Caption1>}
      {reasons.map(({ kind, text }) => (
        <Link
          key={kind}
          as="button"
          className={styles.reason}
          aria-current={kind === chosen || undefined}
          onClick={() => void audit.openFund(key, kind)}
        >
          <span className={kind === chosen ? styles.chosen : undefined}>{text}</span>
        </Link>
      ))}
    </Box>
  );
}
