import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { fundName } from "../../../core/audit/wording";
import { count } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { useActions } from "../../components/hooks";
import { Action, Hint, Section } from "../../components/parts";
import { NoVerdicts } from "./Funds";
import { useJudged } from "./hooks";

export function Send(): ReactElement {
  const audit = useActions("audit");
  const { verdicts } = useJudged();
  if (!verdicts) return <NoVerdicts />;
  const withFindings = verdicts.funds.filter(({ reasons }) => reasons.length > 0).length;
  const missing = verdicts.funds.filter(({ verdict }) => verdict === "missing");
  return (
    <>
      <Section title="Send the findings">
        <Body1>
          You get a summary for yourself
          {withFindings > 0 && `, and ${count(withFindings, "findings workbook")} for the funds`}.
        </Body1>
        <Hint>
          A fund&apos;s workbook can be emailed as it is. It names reports by claim number, and
          holds no SSN, no Medicare ID and nothing about other funds.
        </Hint>
        <Action appearance="primary" onClick={() => audit.makeWorkbooks()}>
          Make the workbooks
        </Action>
        <Downloads
          view="auditSend"
          wayOut={<>open a fund under Funds, where you can put its findings on a sheet to copy.</>}
        />
      </Section>
      {missing.length > 0 && (
        <Section title="Ask for a dump">
          <Body1>No file has come from {missing.map(fundName).join(", ")}.</Body1>
        </Section>
      )}
    </>
  );
}
