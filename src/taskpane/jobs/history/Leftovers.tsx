import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count, number } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { useActions, useItemCount, usePaneState } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Hint, Section } from "../../components/parts";
import { OneByOne } from "../review/Review";
import { ReviewTabs } from "../review/ReviewTabs";

const NO_CLAIM = ["no-claim"] as const;

/** The reports for which the A records have no candidate at all, and those that are set aside. */
export function Leftovers(): ReactElement {
  const history = useActions("history");
  const todo = useActions("todo");
  const waiting = useItemCount(NO_CLAIM);
  const setAside = usePaneState(({ overview }) => overview?.setAside ?? 0);
  return (
    <>
      <ReviewTabs />
      {waiting > 0 && (
        <Section title={`No claim: ${number(waiting)} to decide`}>
          <Hint>
            No claimant in the A records fits these reports. Most such reports are on closed claims,
            which the receiver may still pay.
          </Hint>
          <OneByOne label="Reports that match no claim" kinds={NO_CLAIM} />
          <MainButton onClick={() => todo.settle("no-claim")}>
            Set aside {count(waiting, "report")}
          </MainButton>
        </Section>
      )}
      <Section title={setAside > 0 ? `Set aside: ${number(setAside)}` : "Nothing is set aside"}>
        <Body1>
          A report that is set aside stays in the sheet and goes into no M file. If a later A batch
          adds its claimant, it comes back on the to-do list.
        </Body1>
        {waiting + setAside > 0 && (
          <Action onClick={() => history.makeLeftoversFile()}>
            Make a file of the unmatched reports
          </Action>
        )}
        {setAside > 0 && (
          <Action onClick={() => history.bringLeftoversBack()}>Bring them all back</Action>
        )}
        <Downloads view="leftovers" />
      </Section>
    </>
  );
}
