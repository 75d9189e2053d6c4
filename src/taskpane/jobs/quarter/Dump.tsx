import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count, number } from "../../../core/words";
import { FilePicker } from "../../components/FilePicker";
import { useActions, useAnswer, useForm } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Hint, Section } from "../../components/parts";
import { ExportStep } from "../export/ExportStep";
import { useSummary } from "./use-summary";

/** January's dump is the export, with what a fund must have done first. */
export function Dump(): ReactElement | null {
  const quarter = useActions("quarter");
  const importing = useActions("import");
  const rowsToTakeOver = useSummary()?.rowsToTakeOver ?? 0;
  const numbers = useAnswer((engine) => engine.quarter.fundNumbers());
  const [{ skipsNumbers }, change] = useForm("dump", { skipsNumbers: false });
  if (!numbers) return null;
  const { lacking, listed } = numbers;
  const asksNumbers = lacking > 0 && !skipsNumbers;
  return (
    <>
      <Section title="January's dump">
        <Hint>
          Each January, every receiver gets your reports as they stand, in one file for each of its
          companies.
        </Hint>
        {asksNumbers && (
          <>
            <Body1>
              The dump needs your own claim number on {count(lacking, "report")}.{" "}
              {listed > 0
                ? `Your claim list has it for ${number(listed)}.`
                : "Choose a list with the insolvent company's claim numbers and yours, or type them in the column Fund Claim Number."}
            </Body1>
            {listed > 0 ? (
              <MainButton onClick={() => quarter.addFundNumbers()}>
                Add your claim numbers
              </MainButton>
            ) : (
              <FilePicker primary multiple onFiles={(files) => importing.takeFiles(files)}>
                Load your claim list
              </FilePicker>
            )}
            <Action size="small" onClick={() => change({ skipsNumbers: true })}>
              Go on without them
            </Action>
          </>
        )}
        {!asksNumbers && rowsToTakeOver > 0 && (
          <>
            <Body1>
              The dump would show someone else's TIN or contact on {count(rowsToTakeOver, "report")}{" "}
              that you send to CMS.
            </Body1>
            <MainButton onClick={() => quarter.setUp.writeReporter()}>
              Write my TIN and contact
            </MainButton>
          </>
        )}
      </Section>
      {!asksNumbers && rowsToTakeOver === 0 && <ExportStep />}
    </>
  );
}
