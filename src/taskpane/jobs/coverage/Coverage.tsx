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
          The sheet lists the reports that have no claimant, and then the claimants that have no
          report. Reports that have not been matched yet are matched first.
        </Hint>
        <Action appearance="primary" onClick={() => coverage.showCoverage()}>
          Make the Coverage sheet
        </Action>
      </Section>
      <Section title="Start M rows">
        <Hint>
          Select claimants on the Coverage or A records sheet. Each gets a draft row, filled in from
          the A record.
        </Hint>
        <Action onClick={() => coverage.startDrafts()}>Draft rows for the selection</Action>
      </Section>
      <Section title="Coverages that are not injuries">
        <Hint>
          A claimant counts as possibly reportable unless all of its coverages are checked here.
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
