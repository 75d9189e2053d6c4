import { Caption1 } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { ALL_FIELDS, LIST_FIELDS } from "../../../core/lists/kinds";
import { useActions } from "../../components/hooks";
import { Hint, Section, Stack, TextBox } from "../../components/parts";
import { Attention, withEntry } from "./ColumnCard";
import { CodeOptions, FIELD_OPTIONS, NarrowSelect, optionName } from "./FieldSelect";
import type { OpenedSheet } from "./spreadsheet-engine";

/** These differ from one report to the next, so a constant is never the answer to their absence. */
const PERSONAL = [
  "lastName",
  "firstName",
  "birthDate",
  "cmsIncidentDate",
  "diagnosis1",
  "claimNumber",
];

/** Values for the fields that a spreadsheet leaves out. */
export function Constants({
  sheet: { job, mapping, description },
}: {
  sheet: OpenedSheet;
}): ReactElement {
  const { spreadsheet } = useActions("lists");
  const { missing, constantFaults } = description;
  // A box stays where it is once it has been used, so that it does not move or go under the cursor.
  const [kept, setKept] = useState<readonly string[]>([]);
  const wanted = [
    ...kept,
    ...missing.filter((key) => !PERSONAL.includes(key)),
    ...Object.keys(mapping.constants),
  ];
  const fields = [...LIST_FIELDS[job].values()].filter(({ key }) => wanted.includes(key));
  const set = (key: string, value: string): void => {
    if (!kept.includes(key)) setKept([...kept, key]);
    void spreadsheet.remap((old) => ({
      ...old,
      constants: withEntry(old.constants, key, value || undefined),
    }));
  };
  const names = missing.map((key) => ALL_FIELDS.get(key)?.name).join(", ");
  return (
    <Section title="Constants">
      <Hint>A constant is used in every row that has no value of its own for that field.</Hint>
      {missing.length > 0 && (
        <Attention>{`Every report needs these fields, and they have no column or constant: ${names}.`}</Attention>
      )}
      {fields.map((field) => {
        const { key } = field;
        const [name, value] = [optionName(field), mapping.constants[key] ?? ""];
        return (
          <Stack key={key}>
            {field.type === "code" && (value === "" || field.codes?.has(value)) ? (
              <div>
                <Caption1 block>{name}</Caption1>
                <NarrowSelect label={name} value={value} onChange={(to) => set(key, to)}>
                  <option value="">No constant</option>
                  <CodeOptions field={field} />
                </NarrowSelect>
              </div>
            ) : (
              <TextBox label={name} value={value} onChange={(to) => set(key, to)} />
            )}
            {constantFaults[key] && <Attention>{constantFaults[key]}</Attention>}
          </Stack>
        );
      })}
      <NarrowSelect label="Add a constant" value="" onChange={(key) => setKept([...kept, key])}>
        <option value="">Add a constant</option>
        {FIELD_OPTIONS[job]}
      </NarrowSelect>
    </Section>
  );
}
