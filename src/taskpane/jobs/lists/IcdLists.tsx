import type { ReactElement } from "react";
import { useActions, useAnswer } from "../../components/hooks";
import { Action, Hint, Row, Section } from "../../components/parts";
import { describeIcdList, nameOfIcdList } from "./icd-list-actions";

export function IcdLists(): ReactElement {
  const lists = useActions("lists");
  const loaded = useAnswer((engine) => engine.lists.icdLists());
  return (
    <Section title="ICD code lists">
      {loaded?.length === 0 && (
        <Hint>
          No list is loaded, so only the format of each code is checked. CMS publishes its lists
          each year. Add them under Import.
        </Hint>
      )}
      {loaded?.map((list) => (
        <Row spread key={`${list.version} ${list.kind} ${list.name}`}>
          <div>
            {nameOfIcdList(list)}
            <Hint>{describeIcdList(list)}</Hint>
          </div>
          <Action
            size="small"
            style={{ flexShrink: 0 }}
            aria-label={`Unload ${nameOfIcdList(list)}, ${describeIcdList(list)}`}
            onClick={() => lists.icd.unload(list)}
          >
            Unload
          </Action>
        </Row>
      ))}
    </Section>
  );
}
