import { useState, type ReactElement } from "react";
import { count, dashed } from "../../../core/words";
import { useActions } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Action, Hint, Section, TextBox } from "../../components/parts";
import { PickList, usePicking } from "../../components/PickList";
import type { ShownDecision } from "./engine";

/** What was decided, by whom and why, to be found and taken back. */
export function Decisions(): ReactElement {
  const todo = useActions("todo");
  const [search, setSearch] = useState("");
  const picking = usePicking<ShownDecision>(
    (engine, first, count) => engine.todo.decisions(search, first, count),
    [search],
  );
  const { total = 0, picked = new Set<string>() } = picking ?? {};
  const takeBack = async (): Promise<void> => {
    await todo.takeBack([...picked]);
    picking?.setPicked(new Set());
  };
  const pickAll = async (): Promise<void> =>
    picking?.setPicked(new Set(await todo.decisionKeys(search)));
  return (
    <Section title={picking ? count(total, "decision") : "Decisions"}>
      <TextBox label="Find by name, claim number or reason" value={search} onChange={setSearch} />
      {picking && total === 0 && (
        <Hint>
          {search ? "No decision has all of these words." : "Nothing has been decided yet."}
        </Hint>
      )}
      {total > 1 && (
        <Action size="small" style={{ alignSelf: "start" }} onClick={pickAll}>
          Check all
        </Action>
      )}
      {picking && (
        <PickList
          label="Decisions"
          picking={picking}
          nameOf={({ takenBack, title, about }) => (takenBack ? undefined : `${title} ${about}`)}
          show={(decision) => <Decision decision={decision} />}
        />
      )}
      {picked.size > 0 && (
        <MainButton onClick={takeBack}>Take back {count(picked.size, "decision")}</MainButton>
      )}
    </Section>
  );
}

function Decision({ decision }: { decision: ShownDecision }): ReactElement {
  const { title, about, reason, made, takenBack, isReopened } = decision;
  return (
    <>
      <b>{title}</b>
      <div>{about}</div>
      <div>
        “{reason}” ({made.by}, {dashed(made.on)})
      </div>
      {takenBack ? (
        <Hint>
          {takenBack.by} took this back on {dashed(takenBack.on)}.
        </Hint>
      ) : (
        isReopened && <Hint>The facts have changed, so this is on the list again.</Hint>
      )}
    </>
  );
}
