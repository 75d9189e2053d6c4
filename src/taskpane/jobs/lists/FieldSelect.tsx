import { makeStyles, Select } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Field } from "../../../core/layouts";
import {
  ALL_DIAGNOSES,
  FULL_NAME,
  changesNothing,
  LIST_FIELDS,
  NEXT_TPOC,
  type ListJob,
} from "../../../core/lists/kinds";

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

function groupOf(field: Field, job: ListJob): string {
  if (job === "changes" && changesNothing(field.key)) return "Identifies the report";
  const { block = "", key } = field;
  if (/^claimant\d/.test(block)) return `Claimant ${block.charAt("claimant".length)}`;
  if (block.startsWith("tpoc")) return "Numbered TPOCs";
  if (block === "diagnoses") return "More diagnoses";
  return key.startsWith("rep") ? "Representative" : job === "changes" ? "New values" : "Report";
}

function optionsFor(job: ListJob): ReactElement[] {
  const fields = [...LIST_FIELDS[job].values()];
  return [...new Set(fields.map((field) => groupOf(field, job)))].map((group) => (
    <optgroup key={group} label={group}>
      {fields
        .filter((field) => groupOf(field, job) === group)
        .map((field) => (
          <option key={field.key} value={field.key}>
            {optionName(field)}
          </option>
        ))}
    </optgroup>
  ));
}

/** Made once: every column of a wide export has a select with all of them. */
export const FIELD_OPTIONS: Record<ListJob, ReactElement> = {
  export: <>{optionsFor("export")}</>,
  changes: <>{optionsFor("changes")}</>,
};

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
