import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count } from "../../../core/words";
import { useActions, useShow, usePaneState } from "../../components/hooks";
import { IcdLists } from "../lists/IcdLists";
import { Action, Hint, Row, Section } from "../../components/parts";
import { CellCard } from "./CellCard";
import { FieldTools } from "../bulk/FieldTools";
import { ProblemList } from "./ProblemList";

export function CheckStep(): ReactElement {
  const check = useActions("check");
  const show = useShow();
  const { errors = 0, warnings = 0 } = usePaneState(({ overview }) => overview) ?? {};
  return (
    <>
      <Section
        title={
          errors + warnings === 0
            ? "No problems"
            : `${count(errors, "error")}, ${count(warnings, "warning")}`
        }
      >
        <Hint>
          Cells are checked as you type. Errors (✖) are bold and boxed, warnings (⚠) italic; the
          Problems column says why.
        </Hint>
        <ProblemList />
        <Row>
          <Button appearance={errors === 0 ? "primary" : undefined} onClick={() => show("export")}>
            Next: export
          </Button>
          <Action onClick={() => check.checkAll()}>Check all again</Action>
        </Row>
      </Section>
      <CellCard />
      <FieldTools />
      <IcdLists />
    </>
  );
}
