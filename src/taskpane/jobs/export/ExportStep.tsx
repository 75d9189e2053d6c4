import type { ReactElement } from "react";
import { dashed } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { useActions, useForm, usePaneState } from "../../components/hooks";
import { Action, Hint, Section } from "../../components/parts";
import { today } from "../../today";
import { OnlyNews } from "../history/OnlyNews";
import { readHeader, type HeaderForm } from "./forms";
import { HeaderFields } from "./HeaderFields";
import { Readiness } from "./Readiness";

export function ExportStep(): ReactElement {
  const actions = useActions("export");
  const { style, role, from, to } = usePaneState(({ settings }) => settings);
  const [typed, change] = useForm<HeaderForm>("export", {
    style,
    from,
    to,
    batch: "",
    date: dashed(today()),
  });
  const form = { ...typed, onlyNews: role === "receiver" && typed.onlyNews === true };
  const wayOut = (
    <>
      save the workbook and run <code>udsm export BOOK.xlsx --out FOLDER/</code>, with{" "}
      <code>--force</code> if errors are left. It writes the same files.
    </>
  );
  return (
    <>
      <Section title="Export the M file">
        <Hint>Each company and addressee gets a file of its own.</Hint>
        <HeaderFields form={form} onChange={change} asksTo />
        {role === "receiver" && (
          <OnlyNews checked={form.onlyNews} onChange={(onlyNews) => change({ onlyNews })} />
        )}
        <Readiness read={() => ({ job: "export", header: readHeader(form) })} />
        {form.onlyNews && (
          <Hint>These counts include the reports that will be skipped as already sent.</Hint>
        )}
        <Action appearance="primary" onClick={() => actions.exportM(form)}>
          Export the M file
        </Action>
        <Downloads view="export" wayOut={wayOut} />
      </Section>
    </>
  );
}
