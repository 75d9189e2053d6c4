import type { ReactElement } from "react";
import { Downloads } from "../../components/Downloads";
import { Section } from "../../components/parts";
import { ArchiveBox, ClosingBox } from "../archive/ArchiveBoxes";
import { EvidenceBox, StatusBox } from "../evidence/EvidenceBoxes";

/** What an auditor or a manager asks for, and the end of an estate. */
export function Records(): ReactElement {
  return (
    <Section title="Records">
      <Downloads view="records" />
      <EvidenceBox />
      <StatusBox />
      <ArchiveBox />
      <ClosingBox />
    </Section>
  );
}
