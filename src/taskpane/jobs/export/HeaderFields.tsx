import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Hint, Pair, TextBox } from "../../components/parts";
import type { HeaderForm } from "./forms";

export function HeaderFields({
  form,
  onChange,
  asksTo,
}: {
  form: HeaderForm;
  onChange: (change: Partial<HeaderForm>) => void;
  asksTo: boolean;
}): ReactElement {
  const box = (key: "from" | "to" | "batch" | "date", label: string): ReactElement => (
    <TextBox label={label} value={form[key]} onChange={(value) => onChange({ [key]: value })} />
  );
  return (
    <>
      <Field label="Style">
        <RadioGroup
          value={form.style}
          onChange={(_, { value }) => onChange({ style: value === "uds" ? "uds" : "basic" })}
        >
          <Radio value="basic" label="Basic: the records alone" />
          <Radio value="uds" label="UDS: with header, trailer and file name" />
        </RadioGroup>
      </Field>
      {form.style === "uds" && (
        <>
          <Pair>
            {box("from", "From")}
            {asksTo && box("to", "To")}
            {box("batch", "Batch")}
            {box("date", "Date")}
          </Pair>
          <Hint>
            Leave {asksTo ? "From and To" : "From"} empty to take the locations from the A files,
            and Batch empty for each addressee's next number. A location is a state and 01 for the
            receiver, 10 for a property and casualty fund, or 11 for a workers' compensation fund.
          </Hint>
        </>
      )}
    </>
  );
}
