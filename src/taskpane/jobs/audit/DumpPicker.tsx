import { Body1, Field, Select } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { fundName } from "../../../core/audit/wording";
import { useActions, useIsBusy, usePaneState, useShow } from "../../components/hooks";
import { Section } from "../../components/parts";
import { chosenDump, dumpsToChoose } from "./dump-choice";
import { useJudged } from "./hooks";
import { OWN_REPORTS_NAME } from "../../../core/book/audit/stored-files";
import { MainButton } from "../../components/MainButton";

/** A job that looks at one dump at a time. */
export function DumpPicker({
  title,
  children,
}: {
  title: string;
  children: (dump: string) => ReactNode;
}): ReactElement {
  const audit = useActions("audit");
  const show = useShow();
  const isBusy = useIsBusy();
  const { verdicts } = useJudged();
  const state = usePaneState((whole) => whole);
  const dump = chosenDump(state, verdicts);
  const nameOf = (key: string): string => {
    const row = verdicts?.funds.find((each) => each.key === key);
    return row ? fundName(row) : OWN_REPORTS_NAME;
  };
  return (
    <>
      <Section title={title}>
        {dump && (
          <Field label="Dump">
            <Select value={dump} onChange={(_, { value }) => void audit.chooseDump(value)}>
              {dumpsToChoose(state, verdicts).map((key) => (
                <option key={key} value={key}>
                  {nameOf(key)}
                </option>
              ))}
            </Select>
          </Field>
        )}
        {!dump && !isBusy && (
          <>
            <Body1>Add the funds&apos; dumps and the A files first.</Body1>
            <MainButton onClick={() => show("import")}>Import the files</MainButton>
          </>
        )}
      </Section>
      {dump && children(dump)}
    </>
  );
}
