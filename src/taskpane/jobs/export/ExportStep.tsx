import type { ReactElement } from "react";
import { count, dashed } from "../../../core/words";
import { useActions, usePaneState } from "../../components/hooks";
import { Downloads } from "../../components/Downloads";
import { Action, Hint, Section } from "../../components/parts";
import { Envelope, useEnvelope } from "./Envelope";
import { Readiness } from "./Readiness";

export function ExportStep(): ReactElement {
  const exporting = useActions("export");
  const [form, change] = useEnvelope();
  const exports = usePaneState(({ settings }) => settings.exports);
  const wayOut = (
    <>
      save the workbook and run <code>udsm export BOOK.xlsx --out FILE</code>, with{" "}
      <code>--force</code> if errors are left. It gives the same bytes.
    </>
  );
  return (
    <>
      <Section title="Export the M file">
        <Readiness />
        <Envelope form={form} onChange={change} asksTo />
        <Action appearance="primary" onClick={() => exporting.exportM(form)}>
          Export the M file
        </Action>
        <Downloads view="export" wayOut={wayOut} />
      </Section>
      {exports.length > 0 && (
        <Section title="Exported so far">
          {exports.toReversed().map(({ name, date, records, checksum }, i) => (
            <Hint key={i}>
              <b>{name}</b>
              <br />
              {dashed(date)} · {count(records, "record")} · SHA-256 {checksum}
            </Hint>
          ))}
        </Section>
      )}
    </>
  );
}
