import type { ReactElement } from "react";
import { useShow } from "./hooks";
import { MainButton } from "./MainButton";
import { Hint, Section } from "./parts";

export function NoReports(): ReactElement {
  const show = useShow();
  return (
    <Section title="No reports yet">
      <Hint>This works on the reports of a Section 111 file or an M file. Import one first.</Hint>
      <MainButton onClick={() => show("import")}>Go to Import</MainButton>
    </Section>
  );
}
