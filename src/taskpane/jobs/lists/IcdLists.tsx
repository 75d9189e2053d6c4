import type { ReactElement } from "react";
import { FilePicker } from "../../components/FilePicker";
import { useActions, usePaneState } from "../../components/hooks";
import { Hint, Section } from "../../components/parts";

export function IcdLists(): ReactElement {
  const lists = useActions("lists");
  const icdLists = usePaneState(({ overview }) => overview?.icdLists) ?? [];
  return (
    <Section title="ICD code lists">
      <Hint>
        {icdLists.length === 0
          ? "No list is loaded, so only the form of each code is checked. CMS publishes its lists each year."
          : `Codes are checked against: ${icdLists.join(", ")}.`}
      </Hint>
      <FilePicker multiple onFiles={(files) => lists.loadIcdLists(files)}>
        Load ICD lists
      </FilePicker>
    </Section>
  );
}
