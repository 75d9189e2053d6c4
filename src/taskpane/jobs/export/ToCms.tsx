import { useState, type ReactElement } from "react";
import type { SubmissionForm } from "./actions";
import { today } from "../../today";
import { dashed } from "../../../core/words";
import { useActions, usePaneState } from "../../components/hooks";
import { Downloads } from "../../components/Downloads";
import { Readiness } from "./Readiness";
import { Action, Hint, Pair, Section, TextBox } from "../../components/parts";

export function ToCms(): ReactElement {
  const exporting = useActions("export");
  const rreId = usePaneState(({ settings }) => settings.rreId);
  const [form, setForm] = useState<SubmissionForm>({
    rreId,
    date: dashed(today()),
    planTin: "",
    officeCode: "",
  });
  const box = (key: keyof SubmissionForm, label: string): ReactElement => (
    <TextBox
      label={label}
      value={form[key]}
      onChange={(value) => setForm({ ...form, [key]: value })}
    />
  );
  return (
    <Section title="Back to Section 111">
      <Hint>
        For claims that you pay, and so report yourself: the records without the five M columns,
        under CMS's header and trailer.
      </Hint>
      <Readiness />
      <Pair>
        {box("rreId", "RRE ID")}
        {box("date", "Submission date")}
        {box("planTin", "Plan TIN")}
        {box("officeCode", "Office Code")}
      </Pair>
      <Hint>Leave the last two empty to keep what the records say.</Hint>
      <Action appearance="primary" onClick={() => exporting.toCms(form)}>
        Make the Section 111 file
      </Action>
      <Downloads
        view="toCms"
        wayOut={
          <>
            save the workbook, then run <code>udsm export</code> and <code>udsm to-cms</code>.
          </>
        }
      />
    </Section>
  );
}
