import { Body1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { STANDINGS, type Standing } from "../../../core/reporting/standing";
import { number } from "../../../core/words";
import { useActions } from "../../components/hooks";
import { Action, Hint, Section, Table } from "../../components/parts";
import { CmsFrame } from "./CmsFrame";
import { EntryList } from "./EntryList";
import type { QuarterSummary } from "./outlook";

const useStyles = makeStyles({
  name: { width: "42%" },
  figure: { display: "flex", alignItems: "center", gap: "6px", whiteSpace: "nowrap" },
  bar: {
    height: "10px",
    minWidth: "2px",
    borderRadius: tokens.borderRadiusSmall,
    "@media (forced-colors: active)": { borderTop: "10px solid CanvasText", height: 0 },
  },
});

const COLORS: Partial<Record<Standing, string>> = {
  accepted: tokens.colorStatusSuccessBackground3,
  waiting: tokens.colorBrandBackground,
  "in-process": tokens.colorBrandBackground,
  unsent: tokens.colorStatusWarningBackground3,
  changed: tokens.colorStatusWarningBackground3,
  rejected: tokens.colorStatusDangerBackground3,
};

/** Where all reports stand, and what CMS has not accepted yet. */
export function Deadlines(): ReactElement {
  const quarter = useActions("quarter");
  return (
    <CmsFrame>
      {({ standings, sizes: { deadlines = 0 } }) => (
        <>
          <Section title="Where your reports stand">
            <Chart standings={standings} />
            <Action size="small" onClick={() => quarter.showStatusColumn()}>
              Go to the CMS Status column to filter by it
            </Action>
          </Section>
          <Section title="Not accepted yet">
            {deadlines > 0 ? (
              <EntryList list="deadlines" label="Deadlines" count={deadlines} />
            ) : (
              <Body1>No ORM or TPOC of yours is waiting to be accepted.</Body1>
            )}
            <Hint>
              CMS allows 365 days to get an ORM or a TPOC accepted, for events since 2024-10-11. It
              flags a TPOC or an end of ORM that arrives after 135 days. This list is a reminder,
              not legal advice.
            </Hint>
          </Section>
        </>
      )}
    </CmsFrame>
  );
}

/** A bar chart that is also a table, so that it reads the same without its colors. */
function Chart({ standings }: Pick<QuarterSummary, "standings">): ReactElement {
  const styles = useStyles();
  const most = Math.max(...Object.values(standings));
  const shown = (Object.keys(STANDINGS) as Standing[]).filter((standing) => standings[standing]);
  return (
    <Table label="Reports by status">
      {shown.map((standing) => {
        const reports = standings[standing] ?? 0;
        const background = COLORS[standing] ?? tokens.colorNeutralStrokeAccessible;
        return (
          <tr key={standing}>
            <th scope="row" className={styles.name}>
              {STANDINGS[standing]}
            </th>
            <td>
              <div className={styles.figure}>
                <span
                  className={styles.bar}
                  style={{ width: `${(70 * reports) / most}%`, background }}
                />
                {number(reports)}
              </div>
            </td>
          </tr>
        );
      })}
    </Table>
  );
}
