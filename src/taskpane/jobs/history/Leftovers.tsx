import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count, number } from "../../../core/words";
import { Downloads } from "../../components/Downloads";
import { useActions, useAnswer } from "../../components/hooks";
import { Action, Hint, Section } from "../../components/parts";

/** The reports that match no A record. */
export function Leftovers(): ReactElement | null {
  const history = useActions("history");
  const leftovers = useAnswer((engine) => engine.history.leftovers());
  if (!leftovers) return null;
  const { setAside } = leftovers;
  const counting = leftovers.count - setAside;
  if (leftovers.count === 0) {
    return (
      <Section title="Leftovers">
        <Hint>
          There are no leftovers. They are the reports for which Fill finds no claimant in the A
          records.
        </Hint>
      </Section>
    );
  }
  return (
    <Section title="Leftovers">
      <Body1>
        Fill found no claimant for {count(leftovers.count, "report")}. Most such reports are on
        closed claims, which the receiver may still pay.
        {setAside > 0 && ` You have set aside ${number(setAside)}.`}
      </Body1>
      <Hint>
        A report that is set aside stays in the sheet. It goes into no M file and does not count as
        an error. If a later A batch adds its claimant, Fill matches it and it counts again.
      </Hint>
      {counting > 0 && (
        <Action appearance="primary" onClick={() => history.setLeftoversAside()}>
          Set aside {count(counting, "report")}
        </Action>
      )}
      <Action onClick={() => history.makeLeftoversFile()}>Make a file of the leftovers</Action>
      {setAside > 0 && (
        <Action onClick={() => history.bringLeftoversBack()}>Bring them back</Action>
      )}
      <Downloads
        view="leftovers"
        wayOut={<>open the workbook in Excel on the web, and make the file there.</>}
      />
    </Section>
  );
}
