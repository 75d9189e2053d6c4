import { Button, makeStyles, Select } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import type { Field } from "../../../core/layouts";
import { searchFields } from "../../../core/lists/headings";
import { ALL_DIAGNOSES, FULL_NAME, NEXT_TPOC, type ListJob } from "../../../core/lists/kinds";
import { Hint, Stack, TextBox } from "../../components/parts";

const MOST_FOUND = 6;

const useStyles = makeStyles({ select: { minWidth: 0, "& select": { minWidth: 0 } } });

/** A select that fits a narrow pane, however long its options are. */
export function NarrowSelect({
  label,
  value,
  onChange,
  children,
}: {
  label: string;
  value: string;
  onChange: (value: string) => void;
  children: ReactNode;
}): ReactElement {
  return (
    <Select
      aria-label={label}
      className={useStyles().select}
      value={value}
      onChange={(_, data) => onChange(data.value)}
    >
      {children}
    </Select>
  );
}

export function optionName(field: Field): string {
  if (field === FULL_NAME) return "Full name (last, first)";
  if (field === ALL_DIAGNOSES) return "Several diagnosis codes";
  return NEXT_TPOC.includes(field) ? `${field.name} (next free)` : field.name;
}

interface FieldSearchProps {
  readonly label: string;
  readonly job: ListJob;
  readonly onChoose: (key: string) => void;
  readonly autoFocus?: boolean;
}

/** Finds a field by a few letters of its name, or by a usual heading such as DOB. */
export function FieldSearch({ label, job, onChoose, autoFocus }: FieldSearchProps): ReactElement {
  const [text, setText] = useState("");
  const found = searchFields(text, job);
  const choose = ({ key }: Field): void => {
    setText("");
    onChoose(key);
  };
  return (
    <Stack>
      <TextBox
        label={label}
        value={text}
        autoFocus={autoFocus}
        onChange={setText}
        onEnter={() => found[0] && choose(found[0])}
      />
      {(text === "" && found.length > MOST_FOUND ? [] : found.slice(0, MOST_FOUND)).map((field) => (
        <Button key={field.key} size="small" onClick={() => choose(field)}>
          {optionName(field)}
        </Button>
      ))}
      {found.length === 0 && <Hint>No field has these words in its name.</Hint>}
      {text !== "" && found.length > MOST_FOUND && (
        <Hint>Type more to narrow down the {found.length} fields.</Hint>
      )}
    </Stack>
  );
}

export function CodeOptions({ field }: { field: Field }): ReactElement {
  return (
    <>
      {[...(field.codes ?? [])].map(([code, meaning]) => (
        <option key={code} value={code}>
          {code}: {meaning}
        </option>
      ))}
    </>
  );
}
