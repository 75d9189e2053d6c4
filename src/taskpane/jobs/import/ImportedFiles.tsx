import { Badge, Button, Caption1Strong } from "@fluentui/react-components";
import { Delete16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { FileEntry } from "../../../core/book/intake";
import { importsOf, responsesOf } from "../../../core/book/store/stored-files";
import { FILE_KINDS } from "../../../core/files";
import { submissionOf } from "../../../core/history/submission";
import { count, dashed } from "../../../core/words";
import { useActions, usePaneState, useShow } from "../../components/hooks";
import { Action, Box, Hint, Row, Section } from "../../components/parts";

type ListedFile = Pick<FileEntry, "name" | "kind" | "records" | "headers"> & Partial<FileEntry>;

export function describeFile({
  name,
  kind,
  isExport,
  records,
  headers,
  problems = [],
  unlistedProblems = 0,
}: ListedFile): string {
  const faults = problems.length + unlistedProblems;
  const facts = [
    isExport ? "Spreadsheet" : FILE_KINDS[kind].name,
    count(records, "record"),
    dashed(submissionOf(name, "cms", headers[0]?.text).date),
    faults > 0 && count(faults, "problem"),
  ];
  return facts.filter(Boolean).join(" · ");
}

export function ImportedFiles(): ReactElement {
  const importing = useActions("import");
  const settings = usePaneState((state) => state.settings);
  const { history } = settings;
  const files = [...importsOf(settings), ...responsesOf(settings)] as ListedFile[];
  const show = useShow();
  const hasMFile = files.some(({ kind }) => kind === "m");
  return (
    <Section title="In this workbook">
      <Box>
        {files.map((file) => (
          <Row key={file.name} spread>
            <div style={{ overflowWrap: "anywhere" }}>
              <Caption1Strong>{file.name}</Caption1Strong>
              <Hint>{describeFile(file)}</Hint>
            </div>
            {history.sampleFiles.includes(file.name) ? (
              <Badge appearance="outline" style={{ flexShrink: 0 }}>
                Sample
              </Badge>
            ) : (
              <Action
                size="small"
                appearance="subtle"
                icon={<Delete16Regular />}
                aria-label={`Remove ${file.name}`}
                title="Remove"
                onClick={() => importing.removeFile(file.name)}
              />
            )}
          </Row>
        ))}
      </Box>
      {hasMFile && <Button onClick={() => show("summary")}>See a summary of each M file</Button>}
      {history.lastImport && history.sampleFiles.length === 0 && (
        <Action onClick={() => importing.undoLastImport()}>Undo the last import</Action>
      )}
    </Section>
  );
}
