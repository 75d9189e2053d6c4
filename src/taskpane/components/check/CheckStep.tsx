import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { count } from "../../../core/words";
import { usePane, usePaneState } from "../context";
import { FilePicker } from "../FilePicker";
import { Action, Hint, Row, Section } from "../parts";
import { CellCard } from "./CellCard";
import { FieldTools } from "./FieldTools";
import { ProblemList } from "./ProblemList";

export function CheckStep(): ReactElement {
  const pane = usePane();
  const {
    errors = 0,
    warnings = 0,
    icdLists = [],
  } = usePaneState(({ overview }) => overview) ?? {};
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
          <Button
            appearance={errors === 0 ? "primary" : undefined}
            onClick={() => pane.show("export")}
          >
            Next: export
          </Button>
          <Action onClick={() => pane.checking.checkAll()}>Check all again</Action>
        </Row>
      </Section>
      <CellCard />
      <FieldTools />
      <Section title="ICD code lists">
        <Hint>
          {icdLists.length === 0
            ? "No list is loaded, so only the form of each code is checked. CMS publishes its lists each year."
            : `Codes are checked against: ${icdLists.join(", ")}.`}
        </Hint>
        <FilePicker multiple onFiles={(files) => pane.checking.loadIcdLists(files)}>
          Load ICD lists
        </FilePicker>
      </Section>
    </>
  );
}
