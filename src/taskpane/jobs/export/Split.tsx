import type { ReactElement } from "react";
import { useActions, usePaneState } from "../../components/hooks";
import { Downloads } from "../../components/Downloads";
import { Envelope, useEnvelope } from "./Envelope";
import { Readiness } from "./Readiness";
import { Action, Hint, Section } from "../../components/parts";

export function Split(): ReactElement {
  const exporting = useActions("export");
  const [form, change] = useEnvelope("receiver");
  const hasARecords = usePaneState(({ overview }) => Boolean(overview?.aRows));
  return (
    <Section title="Split by fund">
      <Hint>
        One M file for each fund and company, by the A file that holds each claim.
        {!hasARecords && " Import the funds' A files first."}
      </Hint>
      <Readiness />
      <Envelope form={form} onChange={change} asksTo={false} />
      <Action
        appearance="primary"
        disabledFocusable={!hasARecords}
        onClick={() => exporting.split(form)}
      >
        Make the files
      </Action>
      <Downloads
        view="split"
        wayOut={
          <>
            save the workbook, then run <code>udsm export</code> and <code>udsm split</code>.
          </>
        }
      />
    </Section>
  );
}
