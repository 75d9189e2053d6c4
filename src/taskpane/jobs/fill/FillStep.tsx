import { Body1, Button, Field, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count, number } from "../../../core/words";
import { useActions, useItemCount, usePaneState, useShow } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { More } from "../../components/More";
import { Action, Hint, Section } from "../../components/parts";
import { ClaimList } from "../lists/ClaimList";

export function FillStep(): ReactElement {
  const fill = useActions("fill");
  const show = useShow();
  const role = usePaneState(({ settings }) => settings.role);
  const {
    reports = 0,
    matched = 0,
    setAside = 0,
    aRows = 0,
  } = usePaneState(({ overview }) => overview) ?? {};
  const toMatch = useItemCount(["not-matched"]);
  const toDecide = useItemCount(["near-match", "to-review", "no-claim"]);
  const facts = [
    `${number(matched)} of ${count(reports, "report")} matched.`,
    toDecide > 0 && `${number(toDecide)} for you to decide.`,
    setAside > 0 && `${number(setAside)} set aside.`,
  ];
  return (
    <>
      <Section title="Match the reports to claims">
        <Body1>
          udsm finds each report's claimant in the A records, and fills in the five M columns.
        </Body1>
        <Hint>
          A report is matched only when one claimant agrees with it and no other is closer in any
          detail. What you chose or typed is never overwritten.
        </Hint>
        {matched + toDecide + setAside > 0 && (
          <Body1>
            <b>{facts.filter(Boolean).join(" ")}</b>
          </Body1>
        )}
        {toMatch > 0 ? (
          <MainButton onClick={() => fill.fill()}>Match the reports</MainButton>
        ) : (
          aRows > 0 && <Action onClick={() => fill.fill()}>Match the reports again</Action>
        )}
        {matched + toDecide + setAside > 0 && (
          <Button onClick={() => show("review")}>Review the matches</Button>
        )}
      </Section>
      {role === "fund" && <ClaimList />}
      <More title={`You are ${role === "fund" ? "a fund" : "the receiver"}`}>
        <Field label="Who sends the M file" hint="A receiver leaves Fund Claim Number blank.">
          <RadioGroup
            layout="horizontal"
            value={role}
            onChange={(_, { value }) => void fill.setRole(value === "fund" ? "fund" : "receiver")}
          >
            <Radio value="receiver" label="The receiver" />
            <Radio value="fund" label="A fund" />
          </RadioGroup>
        </Field>
      </More>
    </>
  );
}
