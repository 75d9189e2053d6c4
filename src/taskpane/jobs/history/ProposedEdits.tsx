import { Caption1Strong } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { number } from "../../../core/words";
import { Paged } from "../../components/Folded";
import { useActions, useAnswer } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Box, Hint, Row, Section, ShowNumbers } from "../../components/parts";
import { FieldChanges } from "./FieldChanges";
import { useHistoryForProposals } from "./use-history";

/** The news in later A batches and in CMS's responses, old value beside new. */
export function ProposedEdits(): ReactElement | null {
  useHistoryForProposals();
  const history = useActions("history");
  const todo = useActions("todo");
  const [showsNumbers, setShowsNumbers] = useState(false);
  const proposals = useAnswer((engine) => engine.history.proposals());
  if (!proposals) return null;
  return (
    <Section title="Proposed edits">
      <Hint>
        {proposals.count === 0
          ? "There are no proposed edits. They come from a later A batch, or from CMS's response."
          : "A later file has different values for these reports. Nothing changes until you accept it."}
      </Hint>
      {proposals.count > 0 && (
        <MainButton onClick={() => history.accept()}>
          {proposals.count === 1 ? "Accept it" : `Accept all ${number(proposals.count)}`}
        </MainButton>
      )}
      {proposals.count > 1 && (
        <Action onClick={() => todo.settle("proposed-edit")}>Keep all of mine</Action>
      )}
      {proposals.first.some(({ isSensitive }) => isSensitive) && (
        <ShowNumbers isOn={showsNumbers} onChange={setShowsNumbers} />
      )}
      <Paged
        items={proposals.first}
        total={proposals.count}
        show={(edit) => (
          <Box label={`${edit.title}, ${edit.name}`}>
            <Caption1Strong>{edit.title}</Caption1Strong>
            <Hint>{edit.reason}</Hint>
            <FieldChanges
              headings={["Field", "Now", "Proposed"]}
              fields={[edit]}
              showsNumbers={showsNumbers}
            />
            <Row>
              <Action size="small" onClick={() => history.accept([edit.key])}>
                Accept
              </Action>
              <Action size="small" onClick={() => todo.settle("proposed-edit", [edit.item])}>
                Keep mine
              </Action>
            </Row>
          </Box>
        )}
      />
    </Section>
  );
}
