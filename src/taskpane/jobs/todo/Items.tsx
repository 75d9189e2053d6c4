import type { ReactElement } from "react";
import { aboutKind } from "../../../core/todo";
import { usePaneState } from "../../components/hooks";
import { Hint, Section } from "../../components/parts";

export function Items(): ReactElement | null {
  const entry = usePaneState(({ todo, todoEntry }) =>
    todo?.entries.find(({ key }) => key === todoEntry),
  );
  if (!entry) return null;
  return (
    <Section title={aboutKind(entry.kind).title}>
      <Hint>{entry.message}</Hint>
    </Section>
  );
}
