import { Body1, Field, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { NearKind } from "../../../core/matching/near";
import { NEAR_KINDS } from "../../../core/matching/wording";
import { number } from "../../../core/words";
import { useAnswer } from "../../components/hooks";
import { Hint, Section } from "../../components/parts";
import { NearList } from "./NearList";
import { ReviewTabs } from "./ReviewTabs";

/** The reports that miss their claimant by a slip, grouped by the kind of difference. */
export function NearMatches(): ReactElement {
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
        </Section>
      )}
      {groups && group && (
        <Section title={`Near matches: ${number(total)} to decide`}>
          <Hint>
            The claim number and date of loss agree, and the person differs only slightly. Accept
            those that are the same person. The rest wait under One by one.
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
