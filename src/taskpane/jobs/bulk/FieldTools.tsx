import { Combobox, Field, Option, Radio, RadioGroup, Switch } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { RECORD_KINDS, recordTables } from "../../../core/book/record-tables";
import type { FieldChange } from "./actions";
import { useActions, usePaneState } from "../../components/hooks";
import { Action, Hint, Row, Section, TextBox } from "../../components/parts";

const MOST_OPTIONS = 40;

/** Getting around 130 columns, and changing one of them on many rows. */
export function FieldTools(): ReactElement {
  const check = useActions("check");
  const hides = usePaneState(({ settings }) => settings.hidesUnusedBlocks);
  return (
    <>
      <SetField />
      <Section title="Columns">
        <Jump />
        <Switch
          label="Hide the blocks that no row uses"
          checked={hides}
          onChange={(_, { checked }) => void check.hideUnusedBlocks(checked)}
        />
      </Section>
    </>
  );
}

function Jump(): ReactElement {
  const check = useActions("check");
  const edition = usePaneState(({ settings }) => settings.edition);
  const overview = usePaneState((state) => state.overview);
  const [typed, setTyped] = useState("");
  const targets = useMemo(() => {
    const tables = recordTables(edition);
    const kinds = RECORD_KINDS.toSorted((a, b) => Number(b === "detail") - Number(a === "detail"));
    return kinds.flatMap((kind) =>
      tables[kind].fields.map(({ name }) => ({
        kind,
        name,
        label: kind === "detail" ? name : `${name} (${tables[kind].sheetName})`,
      })),
    );
  }, [edition]);
  const words = typed.toLowerCase().split(/\s+/);
  const found = targets.filter(
    ({ kind, label }) =>
      (kind === "a" ? overview?.aRows : overview?.reports) &&
      words.every((word) => label.toLowerCase().includes(word)),
  );
  return (
    <Field label="Jump to a field">
      <Combobox
        freeform
        autoComplete="off"
        placeholder="Type part of its name"
        style={{ minWidth: 0 }}
        value={typed}
        selectedOptions={[]}
        onChange={({ target }) => setTyped(target.value)}
        onOptionSelect={(_, { optionValue }) => {
          const target = targets.find(({ label }) => label === optionValue);
          if (!target) return;
          setTyped("");
          void check.jumpToField(target.kind, target.name);
        }}
      >
        {found.slice(0, MOST_OPTIONS).map(({ label }) => (
          <Option key={label} checkIcon={null}>
            {label}
          </Option>
        ))}
      </Combobox>
    </Field>
  );
}

function SetField(): ReactElement {
  const bulk = useActions("bulk");
  const cell = usePaneState((state) => state.cell);
  const [value, setValue] = useState("");
  const [within, setWithin] = useState<FieldChange["within"]>("selection");
  if (!cell?.field) {
    return (
      <Section title="Change many rows">
        <Hint>Select a cell in the column that you want to change.</Hint>
      </Section>
    );
  }
  const change = { kind: cell.kind, field: cell.field.key, within };
  return (
    <Section title="Change many rows">
      <RadioGroup
        aria-label="Rows to change"
        value={within}
        onChange={(_, data) => setWithin(data.value === "table" ? "table" : "selection")}
      >
        <Radio value="selection" label="The selected rows" />
        <Radio value="table" label="All rows that the filter shows" />
      </RadioGroup>
      <TextBox label={`Set ${cell.field.name} to`} value={value} onChange={setValue} />
      <Row>
        <Action onClick={() => bulk.setField({ ...change, value })}>Preview</Action>
        <Action onClick={() => bulk.setField({ ...change, value: undefined })}>Tidy instead</Action>
      </Row>
      <Hint>Tidying makes capitals, and puts dates and punctuation in their usual form.</Hint>
    </Section>
  );
}
