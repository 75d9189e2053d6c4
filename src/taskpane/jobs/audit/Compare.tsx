import { Body1, Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { describeIgnored, EXPECTED_CHANGES } from "../../../core/audit/ignored-fields";
import { dashed, number } from "../../../core/words";
import { FilePicker } from "../../components/FilePicker";
import { useActions, useForm, usePaneState } from "../../components/hooks";
import { Action, Banner, Box, Hint, Section, Table } from "../../components/parts";
import { compareChoiceOf, compareFormName } from "./dump-choice";
import { DumpPicker } from "./DumpPicker";
import { useAuditState } from "./hooks";
import { OWN_REPORTS, OWN_REPORTS_NAME } from "../../../core/book/audit/stored-files";
import { MainButton } from "../../components/MainButton";
import { More } from "../../components/More";

const nameOf = (file: string): string => (file === OWN_REPORTS ? OWN_REPORTS_NAME : file);

export function Compare(): ReactElement {
  return (
    <DumpPicker title="Compare with earlier files">
      {(dump) => (
        <>
          <Result dump={dump} />
          <Choices dump={dump} />
        </>
      )}
    </DumpPicker>
  );
}

function Choices({ dump }: { dump: string }): ReactElement {
  const { compare } = useActions("audit");
  const state = usePaneState((whole) => whole);
  const importing = useActions("import");
  const { verdicts } = useAuditState();
  const { offered, ...choice } = compareChoiceOf(state, verdicts, dump);
  const change = useForm<object>(compareFormName(dump), {})[1];
  const last = state.settings.comparisons[dump];
  const files = verdicts?.funds.find(({ key }) => key === dump)?.files ?? [];
  const isDone =
    last?.ignoredFields !== undefined &&
    JSON.stringify([last.earlier, last.ignored, last.current]) ===
      JSON.stringify([choice.earlier, choice.ignored, files]);
  const box = (list: "earlier" | "ignored", value: string, label: string): ReactElement => {
    const others = choice[list].filter((each) => each !== value);
    return (
      <Checkbox
        key={value}
        label={label}
        checked={choice[list].includes(value)}
        onChange={(_, { checked }) => change({ [list]: checked ? [...others, value] : others })}
      />
    );
  };
  return (
    <>
      {!isDone && (
        <Body1>
          {choice.earlier.length > 0
            ? `It will be compared with: ${choice.earlier.map(nameOf).join(", ")}.`
            : "Choose the earlier M files, such as last year's dump."}
        </Body1>
      )}
      {choice.earlier.length > 0 && !isDone && (
        <MainButton onClick={() => compare.run(choice)}>Compare</MainButton>
      )}
      {choice.earlier.length === 0 && (
        <FilePicker primary multiple onFiles={(chosen) => importing.takeFiles(chosen)}>
          Choose files
        </FilePicker>
      )}
      <Hint>
        An M file that you drop on this screen is only compared with, and is never imported.
      </Hint>
      <More title="Options">
        {offered.length > 0 && (
          <Box label="Earlier files">
            <b>Earlier files</b>
            {offered.map((name) => box("earlier", name, nameOf(name)))}
          </Box>
        )}
        <Box label="Changes to ignore">
          <b>Changes to ignore</b>
          {Object.entries(EXPECTED_CHANGES).map(([word, { label }]) => box("ignored", word, label))}
        </Box>
        <Hint>A new DCN or Action Type never counts as a change.</Hint>
        {isDone && <Action onClick={() => compare.run(choice)}>Compare again</Action>}
      </More>
    </>
  );
}

function Result({ dump }: { dump: string }): ReactElement | null {
  const { comparisons, changesShown } = usePaneState(({ settings }) => settings);
  const files = useAuditState().verdicts?.funds.find(({ key }) => key === dump)?.files ?? [];
  const comparison = comparisons[dump];
  if (!comparison) return null;
  const { date, earlier, current, counts, fields, ignored, ignoredFields } = comparison;
  return (
    <Section title={`Compared on ${dashed(date)}`}>
      {current.join() !== files.join() && (
        <Banner intent="warning">
          The fund&apos;s dump has changed since then. Compare again.
        </Banner>
      )}
      <b role="status">
        {number(counts.added)} added, {number(counts.removed)} removed, {number(counts.changed)}{" "}
        changed, {number(counts.unchanged)} unchanged
      </b>
      <Hint>
        Compared with: {earlier.map(nameOf).join(", ")}.{" "}
        {changesShown === dump
          ? "The Changes sheet lists each change, with its old and new value."
          : "Compare again to list these changes on the Changes sheet."}
      </Hint>
      {ignoredFields && ignoredFields.length > 0 && <Hint>{describeIgnored(ignoredFields)}</Hint>}
      {!ignoredFields && ignored.length > 0 && (
        <Hint>This comparison ignored some changes. Compare again to see all of them.</Hint>
      )}
      {fields.length > 0 && (
        <Table label="Changes by field" headings={["Field", "Changes"]}>
          {fields.map(([name, changes]) => (
            <tr key={name}>
              <td>{name}</td>
              <td>{number(changes)}</td>
            </tr>
          ))}
        </Table>
      )}
    </Section>
  );
}
