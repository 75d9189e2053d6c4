import type { ReactElement } from "react";
import { useActions } from "../../components/hooks";
import { FilePicker } from "../../components/FilePicker";
import { Hint, Section } from "../../components/parts";

export function Response(): ReactElement {
  const quarter = useActions("quarter");
  return (
    <Section title="CMS's response">
      <Hint>
        Each answer goes into the column CMS Response beside its report, in words, and the fields
        that its error codes concern are marked. Clear that cell once you have dealt with it.
      </Hint>
      <FilePicker primary onFiles={([file]) => quarter.takeResponse(file)}>
        Choose the response file
      </FilePicker>
    </Section>
  );
}
