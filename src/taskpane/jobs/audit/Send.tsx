import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { awaitsSending, isAuditLetter } from "../../../core/book/batches/made-files";
import { Downloads, FilesPage } from "../../components/Downloads";
import { useActions, usePaneState } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Hint, Section } from "../../components/parts";
import { MarkAsSent, UnsentFiles, useMadeFiles } from "../export/MadeFiles";
import { NoVerdicts } from "./Funds";
import { useJudged } from "./hooks";
import { count } from "../../../core/words";

export function SendFindings(): ReactElement {
  const audit = useActions("audit");
  const { verdicts } = useJudged();
  const unsent = useMadeFiles(isAuditLetter).filter(awaitsSending);
  const hasLinks = usePaneState(({ downloads }) => downloads?.view === "auditSend");
  const due = usePaneState(({ todo }) =>
    (todo?.entries ?? [])
      .filter(({ screen, kind }) => screen === "auditSend" && kind !== "not-sent")
      .reduce((sum, { items }) => sum + items, 0),
  );
  if (!verdicts) return <NoVerdicts />;
  return (
    <Section title="Send the findings">
      <Body1>
        {due > 0
          ? `You have findings for ${count(due, "fund")}. Each gets a workbook, and you get a summary of all.`
          : unsent.length > 0
            ? "Email each fund its workbook. The summary is for you only."
            : "No fund has findings that it has not been sent."}
      </Body1>
      <Hint>
        A fund&apos;s workbook names reports by claim number. It holds no SSN, no Medicare ID and
        nothing about other funds.
      </Hint>
      <Downloads
        view="auditSend"
        wayOut={
          <>
            <FilesPage /> It has the funds&apos; workbooks, but not the summary; the step Funds
            shows the same verdicts.
          </>
        }
      />
      {!hasLinks && due === 0 && <UnsentFiles of={isAuditLetter} />}
      {due > 0 ? (
        <MainButton onClick={() => audit.makeWorkbooks()}>Make the workbooks</MainButton>
      ) : (
        <MarkAsSent files={unsent} />
      )}
      {!hasLinks && due === 0 && (
        <Action onClick={() => audit.makeWorkbooks()}>Make the summary</Action>
      )}
    </Section>
  );
}
