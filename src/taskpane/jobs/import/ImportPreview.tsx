import { Body1, Button, Caption1Strong, Radio, RadioGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { isDamaged } from "../../../core/book/intake";
import { GROUPS, type FilePreview, type PreviewGroup } from "../../../core/book/import/preview";
import { count, number, problemLine } from "../../../core/words";
import { Folded } from "../../components/Folded";
import { useActions, useIsBusy } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import {
  Action,
  Banner,
  Box,
  Hint,
  Row,
  Section,
  ShowNumbers,
  Table,
} from "../../components/parts";
import type { PendingImport } from "./actions";
import { describeFile } from "./ImportedFiles";
import { ReportChange } from "./ReportChange";

const GROUP_NAMES: Record<PreviewGroup, string> = {
  conflict: "In conflict with your rows",
  changed: "Changed",
  deleted: "Deleted",
  new: "New",
};

/** What an import would change, and the questions that it raises. */
export function ImportPreview({ pending }: { pending: PendingImport }): ReactElement {
  const importing = useActions("import");
  const [showsNumbers, setShowsNumbers] = useState(false);
  const { preview, choices, options } = pending;
  const { files, groups, warnings, notes } = preview;
  const listed = GROUPS.filter((group) => groups[group].count > 0);
  const hasNumbers = listed.some((group) =>
    groups[group].first.some(({ fields }) => fields.some(({ isSensitive }) => isSensitive)),
  );
  const verb = files.length > 0 ? "Import" : options.removing ? "Remove" : "Apply";
  return (
    <Section
      title={options.removing ? `Remove ${options.removing.join(", ")}?` : "What would change"}
    >
      <Body1>Nothing has changed yet, and you can undo this step later.</Body1>
      {files.map((file) => (
        <ArrivingFile key={file.entry.name} file={file} />
      ))}
      {notes.map((note) => (
        <Hint key={note}>{note}</Hint>
      ))}
      <Counts pending={pending} />
      {preview.leftOut > 0 && (
        <Hint>
          Deletes, rejected records and older versions get no row, but stay in the history (
          {count(preview.leftOut, "record")}).
        </Hint>
      )}
      {hasNumbers && <ShowNumbers isOn={showsNumbers} onChange={setShowsNumbers} />}
      {listed.map((group) => (
        <Folded
          key={group}
          title={`${GROUP_NAMES[group]} (${number(groups[group].count)})`}
          isOpen={group === "conflict"}
          items={groups[group].first}
          total={groups[group].count}
          lead={group === "conflict" && preview.conflicts.length > 1 && <AnswerAll />}
          show={(report) => (
            <ReportChange report={report} choices={choices} showsNumbers={showsNumbers} />
          )}
        />
      ))}
      {warnings.count > 0 && (
        <Folded
          title={`Warnings (${number(warnings.count)})`}
          items={warnings.first}
          total={warnings.count}
          show={(warning) => <Hint>{problemLine(warning)}</Hint>}
        />
      )}
      <MainButton onClick={() => importing.confirm()}>{verb}</MainButton>
      <Action onClick={() => importing.cancel()}>Cancel</Action>
    </Section>
  );
}

function Counts({ pending: { preview } }: { pending: PendingImport }): ReactElement {
  const { groups, unchanged } = preview;
  if (unchanged === 0 && GROUPS.every((group) => groups[group].count === 0)) {
    return <Body1>No report changes.</Body1>;
  }
  const rows: [string, number][] = [
    [GROUP_NAMES.new, groups.new.count],
    [GROUP_NAMES.changed, groups.changed.count],
    [GROUP_NAMES.deleted, groups.deleted.count],
    [GROUP_NAMES.conflict, groups.conflict.count],
    ["Sent again without a change", unchanged],
  ];
  return (
    <Table label="Reports" headings={["Reports", "Count"]}>
      {rows.map(([name, n]) => (
        <tr key={name}>
          <td>{name}</td>
          <td>{number(n)}</td>
        </tr>
      ))}
    </Table>
  );
}

function AnswerAll(): ReactElement {
  const importing = useActions("import");
  return (
    <Row>
      <Button size="small" onClick={() => importing.choose(() => ({ takesFileByDefault: false }))}>
        Keep all of mine
      </Button>
      <Button size="small" onClick={() => importing.choose(() => ({ takesFileByDefault: true }))}>
        Take all of the file's
      </Button>
    </Row>
  );
}

function ArrivingFile({ file }: { file: FilePreview }): ReactElement {
  const importing = useActions("import");
  const isBusy = useIsBusy();
  const { entry, correction, replaces, claimants } = file;
  const error = entry.problems.find(({ severity }) => severity === "error");
  return (
    <Box label={entry.name}>
      <Caption1Strong style={{ overflowWrap: "anywhere" }}>{entry.name}</Caption1Strong>
      <Hint>{describeFile(entry)}</Hint>
      {isDamaged(entry) && error && (
        <Banner intent="error">
          This file is damaged or cut short, so records may be missing. Line {error.line}:{" "}
          {error.message}
        </Banner>
      )}
      {claimants && (
        <Hint>
          Claimants: {number(claimants.new)} new, {number(claimants.changed)} changed,{" "}
          {number(claimants.unchanged)} unchanged.
        </Hint>
      )}
      {correction?.certainty === "certain" && (
        <Hint>Its header says that it replaces {correction.of}.</Hint>
      )}
      {correction && correction.certainty !== "certain" && (
        <RadioGroup
          aria-label={`What ${entry.name} is`}
          value={replaces ? "replaces" : "follows"}
          disabled={isBusy}
          onChange={(_, { value }) =>
            void importing.chooseReplacing(entry.name, value === "replaces")
          }
        >
          <Radio value="replaces" label={`It corrects ${correction.of}, and replaces all of it`} />
          <Radio value="follows" label="It is a later file, and both count" />
        </RadioGroup>
      )}
    </Box>
  );
}
