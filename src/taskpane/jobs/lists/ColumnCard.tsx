import { Button, Caption1, Checkbox } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Field } from "../../../core/layouts";
import type { Mapping } from "../../../core/lists";
import type { ColumnDescription, ColumnValue } from "../../../core/lists/description";
import { ALL_FIELDS, type ListJob } from "../../../core/lists/kinds";
import { comparable } from "../../../core/lists/mapping";
import { useActions } from "../../components/hooks";
import { Box, Hint, Row, SeverityIcon, TextBox } from "../../components/parts";
import { CodeOptions, FieldSearch, NarrowSelect, optionName } from "./FieldSelect";

/** The entries without the one for `name`, in any letter case, and then with its new value. */
export function withEntry<T>(
  entries: Readonly<Record<string, T>>,
  name: string,
  value: T | undefined,
): Record<string, T> {
  const others = Object.entries(entries).filter(
    ([other]) => comparable(other) !== comparable(name),
  );
  return Object.fromEntries(value === undefined ? others : [...others, [name, value]]);
}

export function Attention({ children }: { children: string }): ReactElement {
  return (
    <Row spread>
      <SeverityIcon severity="warning" />
      <Caption1 style={{ flexGrow: 1 }}>{children}</Caption1>
    </Row>
  );
}

interface ColumnCardProps {
  readonly job: ListJob;
  readonly column: ColumnDescription;
  readonly mapping: Mapping;
}

/** A field has one column, so this choice replaces an earlier one. Null leaves the column unused. */
export function withColumn(mapping: Mapping, heading: string, key: string | null): Mapping {
  const freed = Object.entries(mapping.columns).map(
    ([other, its]) => [other, its === key ? null : its] as const,
  );
  return { ...mapping, columns: withEntry(Object.fromEntries(freed), heading, key) };
}

/** One column of a spreadsheet, beside the field that it maps to. */
export function ColumnCard({ job, column, mapping }: ColumnCardProps): ReactElement {
  const { spreadsheet } = useActions("lists");
  const { heading, group, samples, key, candidates, unlike, isReference, values, dateOrder } =
    column;
  const [isSearching, setIsSearching] = useState(false);
  const field = ALL_FIELDS.get(key ?? "");
  const choose = (chosen: string | null): void => {
    setIsSearching(false);
    void spreadsheet.remap((old) => withColumn(old, heading, chosen));
  };
  const setCorrects = (corrects: boolean): void =>
    void spreadsheet.remap((old) => {
      const others = old.reference?.filter((other) => other !== key) ?? [];
      return { ...old, reference: corrects ? others : [...others, key!] };
    });
  return (
    <Box label={`Column ${heading}`}>
      <b>{group ? `${group}: ${heading}` : heading}</b>
      <Hint>{samples.length > 0 ? samples.join(" · ") : "This column is empty."}</Hint>
      {unlike && <Attention>{`These values do not look like ${unlike}.`}</Attention>}
      {candidates && !unlike && <Attention>Which field is this?</Attention>}
      <Row spread={!candidates}>
        {candidates?.map((each) => (
          <Button key={each} size="small" onClick={() => choose(each)}>
            {optionName(ALL_FIELDS.get(each)!)}
          </Button>
        )) ?? <span>{field ? optionName(field) : "Not used"}</span>}
        {(candidates || (field && isSearching)) && (
          <Button size="small" onClick={() => choose(null)}>
            Not used
          </Button>
        )}
        {!isSearching && (
          <Button size="small" onClick={() => setIsSearching(true)}>
            {candidates ? "Another field" : field ? "Change" : "Choose a field"}
          </Button>
        )}
      </Row>
      {isSearching && (
        <FieldSearch label="Search the fields" job={job} autoFocus onChoose={choose} />
      )}
      {isReference !== undefined && (
        <Checkbox
          label="Correct the reports from this column"
          checked={!isReference}
          onChange={(_, { checked }) => setCorrects(!!checked)}
        />
      )}
      {field && dateOrder && <DateOrder heading={heading} field={field} order={dateOrder} />}
      {field && values && <Translations field={field} values={values} mapping={mapping} />}
    </Box>
  );
}

function DateOrder({
  heading,
  field,
  order,
}: {
  heading: string;
  field: Field;
  order: string;
}): ReactElement {
  const { spreadsheet } = useActions("lists");
  const choose = (value: string): void =>
    void spreadsheet.remap((old) => ({
      ...old,
      dateOrders: { ...old.dateOrders, [field.key]: value === "dayFirst" ? value : "monthFirst" },
    }));
  return (
    <>
      {order === "mixed" && (
        <Attention>These dates could have the day or the month first.</Attention>
      )}
      <NarrowSelect label={`Order of the dates in ${heading}`} value={order} onChange={choose}>
        {order === "mixed" && (
          <option value="mixed" disabled>
            Choose the order
          </option>
        )}
        <option value="monthFirst">Month first: 04/03 is April 3</option>
        <option value="dayFirst">Day first: 04/03 is March 4</option>
      </NarrowSelect>
    </>
  );
}

interface TranslationsProps {
  readonly field: Field;
  readonly values: readonly ColumnValue[];
  readonly mapping: Mapping;
}

/** The values that need a translation or have one. The others show on request. */
function Translations({ field, values, mapping }: TranslationsProps): ReactElement {
  const { spreadsheet } = useActions("lists");
  const [showsAll, setShowsAll] = useState(false);
  const translations = Object.entries(mapping.values[field.key] ?? {});
  const translationOf = (text: string): string | undefined =>
    translations.find(([from]) => comparable(from) === comparable(text))?.[1];
  const translate = (text: string, to: string): void =>
    void spreadsheet.remap((old) => ({
      ...old,
      values: {
        ...old.values,
        [field.key]: withEntry(old.values[field.key] ?? {}, text, to || undefined),
      },
    }));
  const shown = values.filter(
    ({ text, isUnknown }) => showsAll || isUnknown || translationOf(text) !== undefined,
  );
  return (
    <>
      {values.some(({ isUnknown }) => isUnknown) && (
        <Attention>{`udsm does not know some of these values. Say what each one means.`}</Attention>
      )}
      {shown.map(({ text, isUnknown }) =>
        field.type === "code" ? (
          <div key={text}>
            <Caption1 block>"{text}" means</Caption1>
            <NarrowSelect
              label={`"${text}" means`}
              value={translationOf(text) ?? ""}
              onChange={(to) => translate(text, to)}
            >
              <option value="">{isUnknown ? "Choose a code" : "What it says"}</option>
              <CodeOptions field={field} />
              <option value="N/A">No value</option>
            </NarrowSelect>
          </div>
        ) : (
          <TextBox
            key={text}
            label={`"${text}" means`}
            value={translationOf(text) ?? ""}
            onChange={(to) => translate(text, to)}
          />
        ),
      )}
      {shown.length < values.length && (
        <Row>
          <Button size="small" appearance="subtle" onClick={() => setShowsAll(true)}>
            Translate {shown.length > 0 ? "other " : ""}values
          </Button>
        </Row>
      )}
    </>
  );
}
