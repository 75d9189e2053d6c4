import { Body1, Caption1Strong, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { describeNews } from "../../../core/book/batches/made-files";
import { count } from "../../../core/words";
import { Folded, Paged } from "../../components/Folded";
import { useActions, usePaneState, useShow } from "../../components/hooks";
import { Box, Hint, Stack } from "../../components/parts";
import type { View } from "../screens";
import type { PlannedFile, ExportResult } from "./engine";
import { linesToShow } from "./questions";

const FIRST_LINES = 3;
const FEW_DELETES = 5;

/** The files that the export will make, and what is in their way. */
export function Preview({ result }: { result: ExportResult }): ReactElement {
  const show = useShow();
  const { state, files, blockers, errors, leftOut, cautions, notes, tally } = result;
  const line = (text: string, view: View, link: string): ReactElement => (
    <Body1>
      {text}{" "}
      <Link as="button" inline onClick={() => show(view)}>
        {link}
      </Link>
    </Body1>
  );
  const hints = (lines: readonly string[]): ReactElement[] =>
    lines.map((text, i) => <Hint key={i}>{text}</Hint>);
  const isUnmatched = tally.leftOut > 0;
  const namesCompany = files.some(({ naic }) => naic !== files[0]?.naic);
  return (
    <Stack>
      {state === "ready" && files.length === 0 && <NothingToExport {...result} />}
      {blockers.total > 0 && <Body1>No file can be made until you correct this:</Body1>}
      {hints(linesToShow(blockers, FIRST_LINES))}
      {errors.total > blockers.total &&
        line(`${count(errors.total, "error")} to correct.`, "check", "Go to Check")}
      {leftOut.total > 0 &&
        line(
          `${count(leftOut.total, "row")} would be left out.`,
          isUnmatched ? "fill" : "check",
          isUnmatched ? "Go to Fill" : "Go to Check",
        )}
      {state !== "blocked" && files.length > 0 && (
        <Box label="Files to be made">
          <Paged
            items={files}
            total={files.length}
            show={(file) => (
              <FileLine file={file} namesCompany={namesCompany} hasBatches={result.hasBatches} />
            )}
          />
        </Box>
      )}
      {state !== "blocked" && <Deletes {...result} />}
      {hints([...linesToShow(cautions, FIRST_LINES), ...notes])}
    </Stack>
  );
}

function NothingToExport({ hasBatches }: ExportResult): ReactElement {
  const isDone = usePaneState(({ todo }) => todo?.isCurrent && todo.entries.length === 0);
  if (!hasBatches) return <Body1>There are no reports to export.</Body1>;
  return (
    <Body1>
      {isDone ? "✓ Every fund has its reports." : "Nothing is new since the last batches."}
    </Body1>
  );
}

interface FileLineProps {
  readonly file: PlannedFile;
  readonly hasBatches: boolean;
  readonly namesCompany: boolean;
}

function FileLine({ file, hasBatches, namesCompany }: FileLineProps): ReactElement {
  const {
    name,
    naic,
    to,
    batch,
    reports,
    add: adds,
    change: changes,
    delete: deletes,
    repeat,
  } = file;
  const news = describeNews({ adds, changes, deletes });
  const again = repeat > 0 ? `, and ${count(repeat, "report")} again` : "";
  return (
    <div style={{ overflowWrap: "anywhere" }}>
      <Caption1Strong block>
        {to || "Addressee not known"}
        {namesCompany && `, NAIC ${naic}`}
        {batch && `, batch ${batch}`}:{" "}
        {hasBatches || deletes > 0 ? news + again : count(reports, "report")}
      </Caption1Strong>
      <Hint>{name}</Hint>
    </div>
  );
}

function Deletes({ deletes: { lines, total } }: ExportResult): ReactElement | null {
  const todo = useActions("todo");
  const entry = usePaneState((state) =>
    state.todo?.entries.find(({ kind }) => kind === "wrongly-held"),
  );
  if (total === 0 && !entry) return null;
  return (
    <>
      {total > 0 && (
        <Folded
          key={total}
          title={`Why ${total === 1 ? "there is a delete" : `there are ${count(total, "delete")}`}`}
          isOpen={total <= FEW_DELETES}
          items={lines}
          total={total}
          show={(text) => <Hint>{text}</Hint>}
        />
      )}
      {entry && (
        <Link as="button" onClick={() => todo.open({ ...entry, screen: "items" })}>
          Let a fund keep a report
        </Link>
      )}
    </>
  );
}
