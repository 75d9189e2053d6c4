import { Body1, Button, Field, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count, number } from "../../../core/words";
import { useActions, useAnswer, useShow, usePaneState } from "../../components/hooks";
import { Action, Hint, Section } from "../../components/parts";
import { ClaimList } from "../lists/ClaimList";

export function FillStep(): ReactElement {
  const fill = useActions("fill");
  const show = useShow();
  const role = usePaneState(({ settings }) => settings.role);
  const {
    reports = 0,
    matched = 0,
    unfilled = 0,
    toReview = 0,
  } = usePaneState(({ overview }) => overview) ?? {};
  const { near = 0, decided = 0 } = useAnswer((engine) => engine.review.counts()) ?? {};

  return (
    <>
      <Section title="Fill the five M columns">
        <Field label="Who sends the M file">
          <RadioGroup
            layout="horizontal"
            value={role}
            onChange={(_, { value }) => void fill.setRole(value === "fund" ? "fund" : "receiver")}
          >
            <Radio value="receiver" label="The receiver" />
            <Radio value="fund" label="A fund" />
          </RadioGroup>
        </Field>
        {role === "fund" ? <ClaimList /> : <Hint>A receiver leaves Fund Claim Number blank.</Hint>}
        <Action appearance={unfilled > 0 ? "primary" : undefined} onClick={() => fill.fill()}>
          Fill from the A records
        </Action>
        <Hint>
          A report is matched only when one claimant agrees with it and no other is closer in any
          detail. What you chose or typed is never overwritten.
        </Hint>
      </Section>
      {unfilled < reports && (
        <Section title="Result">
          <Body1>
            {number(matched)} of {count(reports, "report")} matched. The column Placed By gives the
            evidence for each.
          </Body1>
          {near > 0 && (
            <Button appearance="primary" onClick={() => show("nearMatches")}>
              Check {number(near)} near {near === 1 ? "match" : "matches"}
            </Button>
          )}
          {toReview > 0 && (
            <Button appearance={near === 0 ? "primary" : undefined} onClick={() => show("review")}>
              Review {count(toReview, "report")}
            </Button>
          )}
          {decided > 0 && (
            <Button onClick={() => show("decisions")}>See {count(decided, "decision")}</Button>
          )}
          <Button
            appearance={toReview + unfilled === 0 ? "primary" : undefined}
            onClick={() => show("check")}
          >
            Next: check the cells
          </Button>
        </Section>
      )}
      <Section title="Coverage">
        <Hint>Find claimants who have no M record, and start rows for them.</Hint>
        <Button onClick={() => show("coverage")}>See what is missing</Button>
      </Section>
    </>
  );
}
