import { Checkbox, MessageBar, MessageBarBody } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { EXPECTED_CHANGES } from "../../../core/audit/ignored-fields";
import { dashed, number } from "../../../core/words";
import { FilePicker } from "../../components/FilePicker";
import { useActions, useForm, usePaneState } from "../../components/hooks";
import { Action, Box, Hint, Section, Table } from "../../components/parts";
import { compareChoiceOf, compareFormName, earlierFilesOf } from "./dump-choice";
import { DumpPicker } from "./DumpPicker";
import { useAuditState } from "./hooks";
import { OWN_REPORTS, OWN_REPORTS_NAME } from "./inputs";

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
  const [choice, change] = [
    compareChoiceOf(state, dump),
    useForm<object>(compareFormName(dump), {})[1],
  ];
  const offered = [
    ...earlierFilesOf(state.settings, dump).map(({ name }) => name),
    ...(dump !== OWN_REPORTS && state.overview?.reports ? [OWN_REPORTS] : []),
  ];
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
      <Section title="Earlier files">
        {offered.length > 0 && (
          <Box label="Earlier files">
            {offered.map((name) => box("earlier", name, nameOf(name)))}
          </Box>
        )}
        <Hint>
          Drop earlier M files here, such as last year&apos;s dumps. They are used only for
          comparing, and are never imported.
        </Hint>
        <FilePicker
          primary={offered.length === 0}
          multiple
          onFiles={(files) => compare.take(files)}
        >
          Choose earlier M files
        </FilePicker>
      </Section>
      <Section title="Changes to ignore">
        <Box label="Changes to ignore">
          {Object.entries(EXPECTED_CHANGES).map(([word, { label }]) => box("ignored", word, label))}
        </Box>
        <Hint>A new DCN or Action Type never counts as a change.</Hint>
        {offered.length > 0 && (
          <Action appearance="primary" onClick={() => compare.run(choice)}>
            Compare
          </Action>
        )}
      </Section>
    </>
  );
}

function Result({ dump }: { dump: string }): ReactElement | null {
  const { comparisons, changesShown } = usePaneState(({ settings }) => settings);
  const files = useAuditState().verdicts?.funds.find(({ key }) => key === dump)?.files ?? [];
  const comparison = comparisons[dump];
  if (!comparison) return null;
  const { date, earlier, current, counts, fields } = comparison;
  return (
    <Section title={`Compared on ${dashed(date)}`}>
      {current.join() !== files.join() && (
        <MessageBar intent="warning" layout="multiline">
          <MessageBarBody>
            The fund&apos;s dump has changed since then. Compare again.
          </MessageBarBody>
        </MessageBar>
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
