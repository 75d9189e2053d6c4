import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count } from "../../../core/words";
import { useActions, usePaneState, useShow } from "../../components/hooks";
import { Action, Box, Hint, Section } from "../../components/parts";
import { ExportStep } from "../export/ExportStep";
import { useSummary } from "./use-summary";

/** January's dump is the export, with what a fund must have done first. */
export function Dump(): ReactElement {
  const show = useShow();
  const { setUp } = useActions("quarter");
  const rowsToTakeOver = useSummary()?.rowsToTakeOver ?? 0;
  const unnumbered = usePaneState(
    ({ overview }) => overview?.groups.find(({ code }) => code === "M13")?.count ?? 0,
  );
  const hasARecords = usePaneState(({ overview }) => Boolean(overview?.aRows));
  return (
    <>
      <Section title="January's dump">
        <Hint>
          Each January, every receiver gets your reports as they stand, in one UDS file for each of
          its companies.
        </Hint>
        {!hasARecords && (
          <Box>
            <Hint>Import the A files. They show which receiver each claim belongs to.</Hint>
            <Button size="small" onClick={() => show("import")}>
              Go to Import
            </Button>
          </Box>
        )}
        {rowsToTakeOver > 0 && (
          <Box>
            <Hint>
              The dump would show someone else's TIN or contact on {count(rowsToTakeOver, "report")}{" "}
              that you send to CMS.
            </Hint>
            <Action size="small" onClick={() => setUp.writeReporter()}>
              Write my TIN and contact
            </Action>
          </Box>
        )}
        {unnumbered > 0 && (
          <Box>
            <Hint>
              The dump needs your own claim number on {count(unnumbered, "more report")}. Load your
              claim list, and fill the M columns.
            </Hint>
            <Button size="small" onClick={() => show("fill")}>
              Add your claim numbers
            </Button>
          </Box>
        )}
      </Section>
      <ExportStep />
    </>
  );
}
