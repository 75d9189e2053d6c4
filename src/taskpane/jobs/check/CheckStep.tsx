import { Button, Switch } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count } from "../../../core/words";
import { useActions, usePaneState, useShow } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Hint, Row, Section } from "../../components/parts";
import { IcdLists } from "../lists/IcdLists";
import { CellCard } from "./CellCard";
import { ProblemList } from "./ProblemList";

export function CheckStep(): ReactElement {
  const check = useActions("check");
  const bulk = useActions("bulk");
  const show = useShow();
  const { errors = 0, warnings = 0, groups = [] } = usePaneState(({ overview }) => overview) ?? {};
  const hasCertainFix = groups.some((group) => group.hasCertainFix);
  const hasErrorsHere = usePaneState(({ todo }) =>
    todo?.entries.some(({ screen }) => screen === "check"),
  );
  const isUnknown = usePaneState(({ isStale, task }) => isStale && !task);
  const hides = usePaneState(({ settings }) => settings.hidesUnusedBlocks);
  const counts = `${count(errors, "error")}, ${count(warnings, "warning")}`;
  return (
    <>
      <Section title={isUnknown ? "Not checked" : errors + warnings === 0 ? "No problems" : counts}>
        <Hint>
          udsm checks each cell as you type. On the sheets, errors (✖) are bold and boxed, and
          warnings (⚠) are italic.
        </Hint>
        {hasCertainFix ? (
          <MainButton onClick={() => bulk.fixAllCertain()}>Fix all that is certain</MainButton>
        ) : (
          errors > 0 &&
          hasErrorsHere && (
            <MainButton onClick={() => check.openFirstError()}>Open the first error</MainButton>
          )
        )}
        <ProblemList />
        <Row>
          <Action onClick={() => check.checkAll()}>Check all again</Action>
        </Row>
      </Section>
      <Section title="Work on the sheets">
        <Button onClick={() => show("bulk")}>Change many rows</Button>
        <Switch
          label="Hide the groups of columns that no row uses"
          checked={hides}
          onChange={(_, { checked }) => void check.hideUnusedBlocks(checked)}
        />
        <Hint>
          Excel puts a green triangle on SSNs, claim numbers and codes because udsm stores them as
          text, which keeps their leading zeros. You can ignore it. Do not choose Convert to Number.
        </Hint>
      </Section>
      <IcdLists />
      <CellCard />
    </>
  );
}
