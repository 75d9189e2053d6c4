import { Body1, Button, Field, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { NearKind } from "../../../core/matching/near";
import { NEAR_KINDS } from "../../../core/matching/wording";
import { count, number } from "../../../core/words";
import { useAnswer, usePaneState, useShow } from "../../components/hooks";
import { Hint, Section } from "../../components/parts";
import { NearList } from "./NearList";
import { ReviewTabs } from "./ReviewTabs";

/** The reports that miss their claimant by a slip, grouped by the kind of difference. */
export function NearMatches(): ReactElement {
  const show = useShow();
  const toReview = usePaneState(({ overview }) => overview?.toReview ?? 0);
  const groups = useAnswer((engine) => engine.review.nearKinds());
  const [wanted, setWanted] = useState<NearKind>();
  const group = groups?.find(({ kind }) => kind === wanted) ?? groups?.[0];
  const total = groups?.reduce((sum, { pairs }) => sum + pairs, 0) ?? 0;
  return (
    <>
      <ReviewTabs />
      {groups && !group && (
        <Section title="No near matches">
          <Body1>
            None of the remaining reports differs from a claimant by only a typing error or a
            nickname.
          </Body1>
          <Button appearance="primary" onClick={() => show(toReview > 0 ? "review" : "check")}>
            {toReview > 0
              ? `Review ${count(toReview, "report")} one by one`
              : "Next: check the cells"}
          </Button>
        </Section>
      )}
      {groups && group && (
        <Section title={`Near matches: ${number(total)} to decide`}>
          <Hint>
            The claim number and date of loss agree, and the person differs only slightly. Select
            those that are the same person.
          </Hint>
          <Field label="Kind of difference">
            <Select value={group.kind} onChange={(_, { value }) => setWanted(value as NearKind)}>
              {groups.map(({ kind, pairs }) => (
                <option key={kind} value={kind}>
                  {NEAR_KINDS[kind]} ({number(pairs)})
                </option>
              ))}
            </Select>
          </Field>
          <NearList key={group.kind} kind={group.kind} />
        </Section>
      )}
    </>
  );
}
