import { Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useAnswer, useActions, usePaneState } from "../../components/hooks";
import { Action, Hint, Section } from "../../components/parts";

export function Coverage(): ReactElement {
  const coverage = useActions("coverage");
  const notInjury = usePaneState(({ settings }) => settings.notInjuryCoverages);
  const coverages = useAnswer(({ coverage }) => coverage.coverages()) ?? [];
  return (
    <>
      <Section title="What is missing">
        <Hint>
          Lists the reports with no A claimant, then the A claimants with no M record, the likely
          reportable first.
        </Hint>
        <Action appearance="primary" onClick={() => coverage.showCoverage()}>
          Make the Coverage sheet
        </Action>
      </Section>
      <Section title="Start M rows">
        <Hint>
          Select claimants on the Coverage or A records sheet. Each gets a draft row with what the A
          record knows.
        </Hint>
        <Action onClick={() => coverage.startDrafts()}>Draft rows for the selection</Action>
      </Section>
      <Section title="Coverages that are no injury">
        <Hint>
          A claimant counts as possibly reportable unless all of its coverages are ticked here.
        </Hint>
        <div>
          {coverages.map(({ code, meaning }) => (
            <div key={code}>
              <Checkbox
                label={`${code} ${meaning}`}
                checked={notInjury.includes(code)}
                onChange={(_, { checked }) => void coverage.markCoverage(code, checked === true)}
              />
            </div>
          ))}
        </div>
      </Section>
    </>
  );
}
