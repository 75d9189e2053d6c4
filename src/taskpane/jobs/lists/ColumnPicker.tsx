import { Field, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { useStore } from "zustand";
import type { ClaimListSheet } from "./engine";
import { useActions, useIsBusy } from "../../components/hooks";
import { Prompt } from "../../components/Prompt";

const COLUMNS = [
  ["insolventClaimNumber", "The insolvent company's claim number"],
  ["fundClaimNumber", "The fund's claim number"],
  ["naic", "NAIC number (optional)"],
  ["claimantNumber", "Claimant number (optional)"],
] as const;

type Picked = Partial<Record<(typeof COLUMNS)[number][0], number>>;

/** Asks which column of a claim list is which, where its headings leave that in doubt. */
export function ColumnPicker(): ReactElement | null {
  const [list] = useStore(useActions("lists").claimList.unclear).lists;
  const isBusy = useIsBusy();
  if (!list || isBusy) return null;
  return <Picker key={list.source.name} name={list.source.name} sheets={list.sheets} />;
}

function Picker({
  name,
  sheets,
}: {
  name: string;
  sheets: readonly ClaimListSheet[];
}): ReactElement {
  const lists = useActions("lists");
  const [sheet, setSheet] = useState(sheets.findIndex(({ headings }) => headings.length >= 2));
  const [picked, setPicked] = useState<Picked>(sheets[sheet]?.columns ?? {});
  const { headerRow = 0, headings = [] } = sheets[sheet] ?? {};
  const { insolventClaimNumber, fundClaimNumber } = picked;
  const columns =
    insolventClaimNumber !== undefined &&
    fundClaimNumber !== undefined &&
    insolventClaimNumber !== fundClaimNumber
      ? { ...picked, headerRow, insolventClaimNumber, fundClaimNumber }
      : undefined;
  return (
    <Prompt
      title="Which column is which?"
      choices={["Load the list"]}
      isIncomplete={!columns}
      onAnswer={(choice) => void lists.claimList.pickColumns(sheet, choice ? columns : undefined)}
    >
      <span>The headings of {name} do not show where its claim numbers are.</span>
      {sheets.length > 1 && (
        <Field label="Sheet">
          <Select
            value={sheet}
            onChange={(_, { value }) => {
              setSheet(Number(value));
              setPicked(sheets[Number(value)]?.columns ?? {});
            }}
          >
            {sheets.map(({ name }, i) => (
              <option key={name} value={i}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {COLUMNS.map(([key, label]) => (
        <Field key={key} label={label}>
          <Select
            value={picked[key] ?? ""}
            onChange={(_, { value }) =>
              setPicked({ ...picked, [key]: value === "" ? undefined : Number(value) })
            }
          >
            <option value="">None</option>
            {headings.map((heading, i) => (
              <option key={i} value={i}>
                {heading || `Column ${i + 1}`}
              </option>
            ))}
          </Select>
        </Field>
      ))}
    </Prompt>
  );
}
