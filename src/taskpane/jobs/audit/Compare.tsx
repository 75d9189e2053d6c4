import type { ReactElement } from "react";
import { useActions } from "../../components/hooks";
import { FilePicker } from "../../components/FilePicker";
import { Hint, Section } from "../../components/parts";

export function Compare(): ReactElement {
  const audit = useActions("audit");
  return (
    <Section title="Compare with an earlier dump">
      <Hint>
        The reports in this workbook are the new ones. The sheet Changes lists what was added and
        removed, and each changed field, old beside new. A new DCN or Action Type is no change.
      </Hint>
      <FilePicker primary onFiles={([file]) => audit.compareWith(file)}>
        Choose the earlier M file
      </FilePicker>
    </Section>
  );
}
