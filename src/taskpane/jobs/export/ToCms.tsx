import { Checkbox, Field, Radio, RadioGroup, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { dashed } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { useActions, useForm, usePaneState } from "../../components/hooks";
import { Action, Hint, Pair, Section, TextBox } from "../../components/parts";
import { today } from "../../today";
import { readSubmission, type SubmissionForm } from "./forms";
import { Readiness } from "./Readiness";

export function ToCms(): ReactElement {
  const actions = useActions("export");
  const rreId = usePaneState(({ settings }) => settings.rreId);
  const [form, change] = useForm<Required<SubmissionForm>>("toCms", {
    rreId,
    date: dashed(today()),
    planTin: "",
    officeCode: "",
    action: "",
    newDcns: false,
    rows: "all",
  });
  const box = (key: "rreId" | "date" | "planTin" | "officeCode", label: string): ReactElement => (
    <TextBox label={label} value={form[key]} onChange={(value) => change({ [key]: value })} />
  );
  return (
    <Section title="Back to Section 111">
      <Hint>
        For claims that you pay, and so report yourself. The file holds the records without the five
        M columns, under CMS's header and trailer.
      </Hint>
      <Field label="Reports">
        <RadioGroup
          value={form.rows}
          onChange={(_, { value }) => change({ rows: value as typeof form.rows })}
        >
          <Radio value="all" label="All" />
          <Radio value="filtered" label="The rows that the filter shows" />
          <Radio value="selected" label="The selected rows" />
        </RadioGroup>
      </Field>
      <Pair>
        {box("rreId", "RRE ID")}
        {box("date", "Submission date")}
        {box("planTin", "Plan TIN")}
        {box("officeCode", "Office Code")}
      </Pair>
      <Hint>Leave Plan TIN and Office Code empty to keep what the records say.</Hint>
      <Field label="Action Type">
        <Select
          value={form.action}
          onChange={(_, { value }) => change({ action: value as typeof form.action })}
        >
          <option value="">As in each record</option>
          <option value="add">Add</option>
          <option value="update">Update</option>
          <option value="delete">Delete</option>
        </Select>
      </Field>
      <Checkbox
        label="Give every report a new DCN"
        checked={form.newDcns}
        onChange={(_, { checked }) => change({ newDcns: checked === true })}
      />
      {form.rows === "all" ? (
        <Readiness read={() => ({ job: "toCms", options: readSubmission(form) })} />
      ) : (
        <Hint>
          Choose the rows on the CMS detail sheet. They are checked when you make the file.
        </Hint>
      )}
      <Action appearance="primary" onClick={() => actions.toCms(form)}>
        Make the Section 111 file
      </Action>
      <Downloads
        view="toCms"
        wayOut={
          <>
            save the workbook, then run <code>udsm export</code> and <code>udsm to-cms</code>.
            {form.rows !== "all" && " Those write all reports, not only the chosen rows."}
          </>
        }
      />
    </Section>
  );
}
