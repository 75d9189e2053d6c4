import { Body1, Field } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { ColumnDescription } from "../../../core/lists/description";
import { ALL_FIELDS } from "../../../core/lists/kinds";
import { count, listed, number } from "../../../core/words";
import { CodeBox } from "../../components/CodeBox";
import { Downloads } from "../../components/Downloads";
import { FilePicker } from "../../components/FilePicker";
import { useActions } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { More } from "../../components/More";
import { Action, Box, Hint, Row, Section } from "../../components/parts";
import { ChangesPreview } from "./ChangesPreview";
import { Attention, ColumnCard, withColumn, withEntry } from "./ColumnCard";
import { FieldSearch, NarrowSelect, optionName } from "./FieldSelect";
import { KIND_NAMES, type SpreadsheetState } from "./spreadsheet-actions";
import type { MappedKind, OpenedSheet } from "./spreadsheet-engine";

const READ_AS: Record<MappedKind, string> = {
  export: "new reports",
  changes: "changes to reports",
  claims: "your claim numbers",
  answers: "answers about claimants",
};

/** These differ from one report to the next, so a constant is never the answer to their absence. */
const PERSONAL = [
  "lastName",
  "firstName",
  "birthDate",
  "cmsIncidentDate",
  "diagnosis1",
  "claimNumber",
];

/** The names as they are now, and all that were ever among them: a card must not go under the cursor. */
function useEverSeen(names: readonly string[]): readonly string[] {
  const [seen, setSeen] = useState(names);
  const added = names.filter((name) => !seen.includes(name));
  if (added.length > 0) setSeen([...seen, ...added]);
  return seen;
}

const headingsOf = (columns: readonly ColumnDescription[]): string =>
  listed(
    columns.map(({ heading }) => heading),
    "and",
  );

/** The list that is being read: its columns, and then what it would change. */
export function OpenList({
  sheet,
  preview,
}: SpreadsheetState & { sheet: OpenedSheet }): ReactElement {
  const { name } = sheet.description;
  if (preview) return <ChangesPreview key={preview.id} name={name} preview={preview} />;
  return <MappingForm key={`${sheet.job} ${name}`} sheet={sheet} />;
}

/** A list's columns beside their fields: first what needs an answer, and the rest folded away. */
function MappingForm({ sheet }: { sheet: OpenedSheet }): ReactElement {
  const { spreadsheet } = useActions("lists");
  const { job, mapping, description, isRemembered, waiting } = sheet;
  const { name, rows, columns, missing, lack, questions } = description;
  const [added, setAdded] = useState<readonly string[]>([]);
  const asked = useEverSeen(
    columns.filter(({ needsAnswer }) => needsAnswer).map(({ heading }) => heading),
  );
  const fields = useEverSeen([...missing, ...Object.keys(mapping.constants), ...added]);
  const settled = columns.filter(({ heading }) => !asked.includes(heading));
  const unused = columns.filter(({ key, candidates }) => !key && !candidates);
  const reference = columns.filter(({ isReference }) => isReference);
  // A field that an open question may fill is not asked for a second time.
  const isAskedAbove = (key: string): boolean =>
    columns.some(
      (column) =>
        asked.includes(column.heading) && (column.key === key || column.candidates?.includes(key)),
    );
  const cards = (list: readonly ColumnDescription[]): ReactElement[] =>
    list.map((column) => (
      <ColumnCard key={column.heading} job={job} column={column} mapping={mapping} />
    ));
  const hasGaps = missing.length > 0 || columns.some(({ needsAnswer }) => needsAnswer);
  const [label, go] =
    job === "export"
      ? [
          `Import ${count(rows, "row")}${hasGaps ? " anyway" : ""}`,
          () => spreadsheet.importReports(),
        ]
      : job === "changes"
        ? ["Preview the changes", () => spreadsheet.previewChanges()]
        : ["Load the list", () => spreadsheet.load()];
  const isReady = !lack && questions.length === 0;
  return (
    <>
      <Section title="Check the columns">
        <Body1>
          {name} has {count(rows, "row")}, to be read as {READ_AS[job]}.
          {isRemembered && " It is set up like the last file with these headings."}
        </Body1>
        {lack && <Attention>{lack}</Attention>}
        {cards(columns.filter(({ heading }) => asked.includes(heading)))}
        {fields
          .filter((key) => !isAskedAbove(key) || key in mapping.constants)
          .map((key) => (
            <FieldCard key={key} fieldKey={key} sheet={sheet} />
          ))}
        {reference.length > 0 && !lack && (
          <Hint>Only compared with the reports, and not changed: {headingsOf(reference)}.</Hint>
        )}
        {unused.length > 0 && <Hint>Not used: {headingsOf(unused)}.</Hint>}
        {settled.length > 0 && (
          <More
            title={`Show ${count(settled.length, asked.length > 0 ? "other column" : "column")}`}
          >
            {cards(settled)}
          </More>
        )}
        <More title="More choices">
          <FieldSearch
            label="Give a field one value for all rows"
            job={job}
            onChoose={(key) => setAdded([...added, key])}
          />
          <NarrowSelect
            label="What this list is"
            value={job}
            onChange={(kind) => void spreadsheet.switchTo(kind as MappedKind)}
          >
            {Object.keys(READ_AS).map((kind) => (
              <option key={kind} value={kind}>
                {KIND_NAMES[kind as MappedKind]}
              </option>
            ))}
          </NarrowSelect>
          <Hint>
            This workbook remembers your choices for the next file with these headings. To use them
            in another, save them.
          </Hint>
          <Row>
            <Action onClick={() => spreadsheet.saveMapping()}>Save to a file</Action>
            <FilePicker onFiles={([file]) => spreadsheet.loadMapping(file)}>
              Load from a file
            </FilePicker>
          </Row>
          <Downloads view="import" wayOut={<>make the same choices in the other workbook.</>} />
        </More>
        <Row>
          <Action onClick={() => spreadsheet.skip()}>
            {waiting > 0 ? "Skip this sheet" : "Cancel"}
          </Action>
          {waiting > 0 && <Hint>Sheets still to come: {number(waiting)}.</Hint>}
        </Row>
      </Section>
      <MainButton disabled={!isReady} onClick={go}>
        {isReady || lack ? label : "Answer the questions first"}
      </MainButton>
    </>
  );
}

/** A field without a column. It can get one, or one value for every row. */
function FieldCard({
  fieldKey: key,
  sheet: { mapping, description },
}: {
  fieldKey: string;
  sheet: OpenedSheet;
}): ReactElement {
  const { spreadsheet } = useActions("lists");
  const { columns, missing, constantFaults } = description;
  const field = ALL_FIELDS.get(key)!;
  const name = optionName(field);
  const own = columns.find((column) => column.key === key);
  const free = columns.filter((column) => !column.key || column === own);
  const isOwnToEachReport = PERSONAL.includes(key) && (own !== undefined || missing.includes(key));
  const setColumn = (heading: string): void =>
    void spreadsheet.remap((old) =>
      heading ? withColumn(old, heading, key) : withColumn(old, own!.heading, null),
    );
  const setConstant = (value: string): void =>
    void spreadsheet.remap((old) => ({
      ...old,
      constants: withEntry(old.constants, key, value || undefined),
    }));
  return (
    <Box label={`Field ${name}`}>
      <b>{name}</b>
      {missing.includes(key) && (
        <Attention>Every report needs this, and no column gives it.</Attention>
      )}
      {free.length > 0 && (
        <NarrowSelect label={`Column for ${name}`} value={own?.heading ?? ""} onChange={setColumn}>
          <option value="">{own ? "No column" : "Choose its column"}</option>
          {free.map(({ heading, samples: [sample] }) => (
            <option key={heading} value={heading}>
              {sample ? `${heading} (${sample})` : heading}
            </option>
          ))}
        </NarrowSelect>
      )}
      {(key in mapping.constants || !isOwnToEachReport) && (
        <Field label="One value for all rows without their own">
          <CodeBox
            codes={field.type === "code" ? (field.codes ?? []) : []}
            value={mapping.constants[key] ?? ""}
            onChange={setConstant}
          />
        </Field>
      )}
      {constantFaults[key] && <Attention>{constantFaults[key]}</Attention>}
    </Box>
  );
}
