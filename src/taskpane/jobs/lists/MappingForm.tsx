import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { ALL_FIELDS } from "../../../core/lists/kinds";
import { count, number } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { FilePicker } from "../../components/FilePicker";
import { useActions } from "../../components/hooks";
import { Action, Hint, Row, Section } from "../../components/parts";
import { Attention, ColumnCard } from "./ColumnCard";
import { Constants } from "./Constants";
import { VIEW_OF } from "./spreadsheet-actions";
import type { OpenedSheet } from "./spreadsheet-engine";

/** A spreadsheet's columns beside their fields, for the user to correct and confirm. */
export function MappingForm({ sheet }: { sheet: OpenedSheet }): ReactElement {
  const { spreadsheet } = useActions("lists");
  const { job, mapping, description, isRemembered, waiting } = sheet;
  const { name, rows, columns, obstacles } = description;
  const isExport = job === "export";
  const unused = columns.filter(({ key, candidates }) => !key && !candidates);
  const unknown = columns.filter(({ values }) => values?.some(({ isUnknown }) => isUnknown));
  const asking = columns.filter(
    (column) => column.candidates || column.dateOrder === "mixed" || unknown.includes(column),
  );
  const constants = Object.entries(mapping.constants).map(
    ([key, value]) => `${ALL_FIELDS.get(key)?.name} ${value}`,
  );
  const headings = (list: typeof columns): string => list.map(({ heading }) => heading).join(", ");
  return (
    <>
      <Section title="Check the columns">
        <Body1>
          {name} has {count(rows, "row")}, to be read as{" "}
          {isExport ? "new reports" : "changes to reports"}.{" "}
          {isRemembered
            ? "Its columns are set as they were the last time."
            : "Check the field that udsm chose for each column."}
        </Body1>
        {asking.length > 0 && (
          <Attention>{`These columns need your answer: ${headings(asking)}.`}</Attention>
        )}
        {columns.map((column) => (
          <ColumnCard key={column.heading} job={job} column={column} mapping={mapping} />
        ))}
      </Section>
      <Constants sheet={sheet} />
      <Section title={isExport ? "Make the reports" : "Preview"}>
        {obstacles.map((text) => (
          <Attention key={text}>{text}</Attention>
        ))}
        {unknown.length > 0 && (
          <Attention>{`These columns have values that udsm does not know, which will be errors: ${headings(unknown)}.`}</Attention>
        )}
        {isRemembered && constants.length > 0 && (
          <Attention>{`These constants are from the last file with these headings. Check that they are right for this one: ${constants.join(", ")}.`}</Attention>
        )}
        {unused.length > 0 && <Hint>These columns are not used: {headings(unused)}.</Hint>}
        <Row>
          <Action
            appearance="primary"
            disabledFocusable={obstacles.length > 0}
            onClick={() => (isExport ? spreadsheet.importReports() : spreadsheet.previewChanges())}
          >
            {isExport ? `Import ${count(rows, "row")}` : "Preview the changes"}
          </Action>
          <Action onClick={() => spreadsheet.skip()}>
            {waiting > 0 ? "Skip this sheet" : "Cancel"}
          </Action>
        </Row>
        {waiting > 0 && <Hint>Sheets still to come: {number(waiting)}.</Hint>}
        <Action
          appearance="subtle"
          onClick={() => spreadsheet.switchTo(isExport ? "changes" : "export")}
        >
          {isExport ? "Read it as a list of changes" : "Read it as new reports"}
        </Action>
      </Section>
      <Section title="Mapping">
        <Hint>This workbook remembers your choices for the next file with these headings.</Hint>
        <Row>
          <Action onClick={() => spreadsheet.saveMapping()}>Save to a file</Action>
          <FilePicker onFiles={([file]) => spreadsheet.loadMapping(file)}>
            Load from a file
          </FilePicker>
        </Row>
        <Downloads
          view={VIEW_OF[job]}
          wayOut={<>open this workbook in Excel on the web, and save the mapping there.</>}
        />
      </Section>
    </>
  );
}
