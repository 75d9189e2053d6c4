import type { ReactElement } from "react";
import { changeLines, changeSelection, focusCells } from "./commands";

const GROUPS: readonly Readonly<Record<string, () => void>>[] = [
  { "Fill down": () => changeSelection("fillDown"), Clear: () => changeSelection("clear") },
  {
    "Insert rows": () => changeLines("insert", "rows"),
    "Delete rows": () => changeLines("delete", "rows"),
    "Unhide rows": () => changeLines("unhide", "rows"),
  },
  {
    "Insert columns": () => changeLines("insert", "columns"),
    "Delete columns": () => changeLines("delete", "columns"),
    "Hide columns": () => changeLines("hide", "columns"),
    "Unhide columns": () => changeLines("unhide", "columns"),
  },
];

export function Toolbar(): ReactElement {
  return (
    <section className="toolbar" aria-label="Selected cells">
      {GROUPS.map((group, index) => (
        <span key={index}>
          {Object.entries(group).map(([label, run]) => (
            <button
              key={label}
              onClick={() => {
                run();
                focusCells();
              }}
            >
              {label}
            </button>
          ))}
        </span>
      ))}
    </section>
  );
}
