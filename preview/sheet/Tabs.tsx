import type { ReactElement } from "react";
import { finishDraft, focusCells } from "./commands";
import { act, useSheet } from "./store";

function activate(sheet: string): void {
  finishDraft(true);
  act({ type: "activate", sheet });
  focusCells();
}

function rename(sheet: string): void {
  const name = prompt("Name of the sheet", sheet);
  if (name && name !== sheet) act({ type: "renameSheet", sheet, name });
}

function addSheet(): void {
  const taken = new Set(useSheet.getState().sheets.map(({ name }) => name.toLowerCase()));
  let number = 1;
  while (taken.has(`sheet${number}`)) number++;
  finishDraft(true);
  act({ type: "addSheet", name: `Sheet${number}` });
  activate(`Sheet${number}`);
}

export function Tabs(): ReactElement {
  const sheets = useSheet((state) => state.sheets);
  const activeId = useSheet((state) => state.sheet?.id);
  const status = useSheet(({ draft, area }) => {
    if (draft) return "Typing: the pane waits for Enter";
    return area.rowCount * area.columnCount > 1
      ? `${area.rowCount} × ${area.columnCount} cells`
      : "";
  });
  return (
    <footer className="tabs">
      <div role="tablist" aria-label="Sheets">
        {sheets
          .filter((sheet) => sheet.isVisible)
          .map(({ id, name }) => (
            <button
              key={id}
              role="tab"
              aria-selected={id === activeId}
              onClick={() => activate(name)}
              onDoubleClick={() => rename(name)}
            >
              {name}
            </button>
          ))}
      </div>
      <button aria-label="New sheet" title="New sheet" onClick={addSheet}>
        +
      </button>
      <span>{status}</span>
    </footer>
  );
}
