import { Field, Link, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { aboutKind } from "../../../core/todo";
import { dashed, number } from "../../../core/words";
import { useActions, useAnswer, usePaneState } from "../../components/hooks";
import { MainButton } from "../../components/MainButton";
import { Hint, Section, TextBox } from "../../components/parts";
import { PickList, usePicking } from "../../components/PickList";
import type { ShownItem, TodoEntry } from "./engine";
import { whatItHoldsUp } from "./TodoList";

const WORTH_A_SEARCH = 10;

/** The items of one entry of the list, each to be opened or decided. */
export function Items(): ReactElement {
  const entry = usePaneState(({ todo, todoEntry }) =>
    todo?.entries.find(({ key }) => key === todoEntry),
  );
  if (entry) return <ItemsOf key={entry.key} entry={entry} />;
  return (
    <Section title="These are settled">
      <Hint>You can find your decisions, and take them back, from the first screen.</Hint>
    </Section>
  );
}

function ItemsOf({ entry }: { entry: TodoEntry }): ReactElement {
  const todo = useActions("todo");
  const { title, reasons } = aboutKind(entry.kind);
  const [wanted, setWanted] = useState<string>();
  const [search, setSearch] = useState("");
  const topics = useAnswer((engine) => engine.todo.topics(entry.key)) ?? [];
  const topic = (topics.find((each) => each.topic === wanted) ?? topics[0])?.topic;
  const filter = { entry: entry.key, topic, search };
  const picking = usePicking<ShownItem>(
    (engine, first, count) => engine.todo.items(filter, first, count),
    [topic, search],
  );
  const { total = 0, picked = new Set<string>(), lines = [] } = picking ?? {};
  const first = lines.find(({ key }) => picked.size === 0 || picked.has(key));
  const settle = async (): Promise<void> => {
    await todo.settle(entry.kind, picked.size > 0 ? [...picked] : filter, first?.spot);
    picking?.setPicked(new Set());
  };
  const these =
    picked.size > 0
      ? `the ${number(picked.size)} checked`
      : total === 1
        ? "it"
        : `these ${number(total)}`;
  return (
    <Section title={`${title} (${number(entry.items)})`}>
      {entry.blocks.length > 0 && <Hint>{whatItHoldsUp(entry)}</Hint>}
      {topics.length > 1 ? (
        <Field label="Show">
          <Select value={topic} onChange={(_, { value }) => setWanted(value)}>
            {topics.map((each) => (
              <option key={each.topic} value={each.topic}>
                {each.topic || "Others"}: {number(each.items)}
              </option>
            ))}
          </Select>
        </Field>
      ) : (
        topic && <b>{topic}</b>
      )}
      {entry.items > WORTH_A_SEARCH && (
        <TextBox label="Find by name or claim number" value={search} onChange={setSearch} />
      )}
      {picking && (
        <PickList
          label={title}
          picking={picking}
          nameOf={(item) => (reasons && total > 1 ? item.title || item.message : undefined)}
          show={(item) => <Item item={item} />}
        />
      )}
      {reasons && total > 0 && <MainButton onClick={settle}>Settle {these}</MainButton>}
      {!reasons && first?.spot && (
        <MainButton onClick={() => todo.openReport(first.spot!)}>Open the first report</MainButton>
      )}
    </Section>
  );
}

function Item({ item: { title, message, spot, earlier } }: { item: ShownItem }): ReactElement {
  const todo = useActions("todo");
  return (
    <>
      {spot ? (
        <Link as="button" style={{ font: "inherit" }} onClick={() => void todo.openReport(spot)}>
          <b>{title}</b>
        </Link>
      ) : (
        <b>{title}</b>
      )}
      <div>{message}</div>
      {earlier && (
        <Hint>
          It has changed since {earlier.made.by} decided on {dashed(earlier.made.on)}:{" "}
          {earlier.reason}
        </Hint>
      )}
    </>
  );
}
