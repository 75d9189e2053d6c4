import { Radio, RadioGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { useActions, useForm, usePaneState } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Hint, Row, Section, TextBox } from "../../components/parts";
import type { BulkChange } from "./actions";

export function ChangeMany(): ReactElement {
  const cell = usePaneState((state) => state.cell);
  const field = cell?.field;
  return (
    <Section title="Change many rows">
      {cell && field ? (
        // The key starts each column with an empty box.
        <SetField
          key={`${cell.kind} ${field.key}`}
          kind={cell.kind}
          field={field.key}
          name={field.name}
        />
      ) : (
        <Hint>Select a cell in the column that you want to change.</Hint>
      )}
    </Section>
  );
}

function SetField({
  name,
  ...column
}: Pick<BulkChange, "kind" | "field"> & { name: string }): ReactElement {
  const bulk = useActions("bulk");
  const [value, setValue] = useState("");
  const [{ within }, change] = useForm<Pick<BulkChange, "within">>("bulk", {
    within: "selection",
  });
  const preview = (): Promise<void> => bulk.setField({ ...column, within, value });
  return (
    <>
      <RadioGroup
        aria-label="Rows to change"
        value={within}
        onChange={(_, data) => change({ within: data.value === "table" ? "table" : "selection" })}
      >
        <Radio value="selection" label="The selected rows" />
        <Radio value="table" label="All rows that the filter shows" />
      </RadioGroup>
      <TextBox label={`Set ${name} to`} value={value} onChange={setValue} onEnter={preview} />
      <Row>
        <MainButton onClick={preview}>Preview</MainButton>
        <Action onClick={() => bulk.setField({ ...column, within, value: undefined })}>
          Tidy instead
        </Action>
      </Row>
      <Hint>
        Tidying keeps each value, but writes it in capitals and puts dates and punctuation in their
        usual form. To give each report a value of its own, drop a list of changes on this pane.
      </Hint>
    </>
  );
}
