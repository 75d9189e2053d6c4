import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { QuarterSummary } from "../../../core/book/quarter/outlook";
import { STANDINGS, type Standing } from "../../../core/reporting/standing";
import { number } from "../../../core/words";
import { useActions } from "../../components/hooks";
import { Action, Section, Table } from "../../components/parts";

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
  "several-matches": tokens.colorStatusDangerBackground3,
  "left-out": tokens.colorStatusWarningBackground3,
  rejected: tokens.colorStatusDangerBackground3,
};

/** A bar chart that is also a table, so that it reads the same without its colors. */
export function Standings({ standings }: Pick<QuarterSummary, "standings">): ReactElement {
  const styles = useStyles();
  const quarter = useActions("quarter");
  const most = Math.max(...Object.values(standings));
  const shown = (Object.keys(STANDINGS) as Standing[]).filter((standing) => standings[standing]);
  return (
    <Section title="Where your reports stand">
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
      <Action size="small" onClick={() => quarter.showStatusColumn()}>
        Filter by the CMS Status column
      </Action>
    </Section>
  );
}
