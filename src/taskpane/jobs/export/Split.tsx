import type { ReactElement } from "react";
import { dashed } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { useActions, useForm, usePaneState } from "../../components/hooks";
import { Action, Hint, Section } from "../../components/parts";
import { today } from "../../today";
import { readHeader, type HeaderForm } from "./forms";
import { HeaderFields } from "./HeaderFields";
import { Readiness } from "./Readiness";

export function Split(): ReactElement {
  const actions = useActions("export");
  const style = usePaneState(({ settings }) => settings.style);
  const hasARecords = usePaneState(({ overview }) => Boolean(overview?.aRows));
  const [form, change] = useForm<HeaderForm>("split", {
    style,
    from: "",
    to: "",
    batch: "",
    date: dashed(today()),
  });
  return (
    <Section title="Split by fund">
      <Hint>
        Makes one M file for each fund and company, based on the A file that holds each claim. A
        fund's files go to each company's receiver.
        {!hasARecords && " Import the A files first."}
      </Hint>
      <HeaderFields form={form} onChange={change} asksTo={false} />
      {hasARecords && <Readiness read={() => ({ job: "split", header: readHeader(form) })} />}
      <Action
        appearance="primary"
        disabledFocusable={!hasARecords}
        onClick={() => actions.split(form)}
      >
        Make the files
      </Action>
      <Downloads
        view="split"
        wayOut={
          <>
            save the workbook and run <code>udsm export BOOK.xlsx --out FOLDER/</code>, which also
            writes one file for each.
          </>
        }
      />
    </Section>
  );
}
