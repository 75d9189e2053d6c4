import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { nextBatch } from "../../../core/files";
import type { Role } from "../../../core/records";
import type { EnvelopeForm } from "./actions";
import { today } from "../../today";
import { dashed } from "../../../core/words";
import { useAnswer, usePaneState } from "../../components/hooks";
import { Hint, Pair, TextBox } from "../../components/parts";

type Change = (change: Partial<EnvelopeForm>) => void;

/** What the user has typed, over what the workbook remembers and the A file suggests. */
export function useEnvelope(sender?: Role): [EnvelopeForm, Change] {
  const { style, role, from, to, batch, batchIsUsed } = usePaneState(({ settings }) => settings);
  const suggested = useAnswer((engine) => engine.export.suggestedLocations(sender ?? role), [role]);
  const [typed, setTyped] = useState<Partial<EnvelopeForm> & { batchWas?: string }>({});
  const next = String(batchIsUsed ? nextBatch(batch) : batch);
  const form = {
    style,
    from: from || (suggested?.from ?? ""),
    to: to || (suggested?.to ?? ""),
    date: dashed(today()),
    ...typed,
    // A typed number gives way to the next one once a file has gone out under it.
    batch:
      typed.batchWas === `${batchIsUsed} ${batch}` && typed.batch !== undefined
        ? typed.batch
        : next,
  };
  return [
    form,
    (change) =>
      setTyped({
        ...typed,
        ...change,
        ...("batch" in change && { batchWas: `${batchIsUsed} ${batch}` }),
      }),
  ];
}

export function Envelope({
  form,
  onChange,
  asksTo,
}: {
  form: EnvelopeForm;
  onChange: Change;
  asksTo: boolean;
}): ReactElement {
  const box = (key: keyof EnvelopeForm, label: string): ReactElement => (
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
            A location is a state and 01 for the receiver, 10 for a property and casualty fund, or
            11 for a workers' compensation fund.
          </Hint>
        </>
      )}
    </>
  );
}
