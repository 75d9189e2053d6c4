import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import type { ListJob } from "../../../core/lists/kinds";
import { FilePicker } from "../../components/FilePicker";
import { useActions } from "../../components/hooks";
import { Action, Hint, Row, Section } from "../../components/parts";
import { ChangesPreview } from "./ChangesPreview";
import { MappingForm } from "./MappingForm";
import { TITLES } from "./spreadsheet-actions";

const INTRODUCTIONS: Record<ListJob, { text: string; hint: string }> = {
  export: {
    text: "Load an export from a claims system, with one report in each row. You then say which column is which field.",
    hint: "The reports are matched and checked like those of a Section 111 file.",
  },
  changes: {
    text: "Load a list with a claim number or DCN in each row, and new values beside it, such as an ORM end date or a settlement. You see every change before it is made.",
    hint: "An empty cell changes nothing. To empty a field, type (clear) in its cell.",
  },
};

function Spreadsheet({ job }: { job: ListJob }): ReactElement {
  const lists = useActions("lists");
  const { sheet, preview } = useStore(lists.spreadsheet.state);
  if (sheet?.job === job) {
    return preview ? (
      <ChangesPreview key={preview.id} name={sheet.description.name} preview={preview} />
    ) : (
      <MappingForm key={sheet.description.name} sheet={sheet} />
    );
  }
  const { text, hint } = INTRODUCTIONS[job];
  return (
    <Section title={TITLES[job]}>
      <Body1>{text}</Body1>
      <Row>
        <FilePicker primary multiple onFiles={(files) => lists.takeFiles(files, job)}>
          Choose a file
        </FilePicker>
        <Action onClick={() => lists.takeSheet(job)}>Use a sheet</Action>
      </Row>
      <Hint>It can be a CSV file, an .xlsx file or a sheet of this workbook. {hint}</Hint>
    </Section>
  );
}

export const FromSpreadsheet = (): ReactElement => <Spreadsheet job="export" />;
export const ListOfChanges = (): ReactElement => <Spreadsheet job="changes" />;
