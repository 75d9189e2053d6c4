import type { ReactElement } from "react";
import { useStore } from "zustand";
import { useActions } from "../../components/hooks";
import { Hint } from "../../components/parts";
import { ChangesPreview } from "./ChangesPreview";
import { MappingForm } from "./MappingForm";

/** The list that is being read: its columns, and then what it would change. */
export function Spreadsheet(): ReactElement {
  const { sheet, preview } = useStore(useActions("lists").spreadsheet.state);
  if (!sheet) return <Hint>No list is open.</Hint>;
  const { name } = sheet.description;
  return preview ? (
    <ChangesPreview key={preview.id} name={name} preview={preview} />
  ) : (
    <MappingForm key={`${sheet.job} ${name}`} sheet={sheet} />
  );
}
