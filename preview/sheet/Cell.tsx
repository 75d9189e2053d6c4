import { useEffect, type CSSProperties, type MouseEvent, type ReactElement } from "react";
import { columnLetters } from "../excel/areas";
import type { CellView } from "../excel/stand-in";
import { hasColumn, hasRow, type Point } from "./geometry";
import { keyOf, useSheet, watchCell } from "./store";

function styleOf({ look, isNumber }: CellView): CSSProperties {
  return {
    backgroundColor: look.fill,
    color: look.color,
    fontWeight: look.bold ? 600 : undefined,
    fontStyle: look.italic ? "italic" : undefined,
    textAlign: isNumber ? "right" : undefined,
    boxShadow: look.border && `inset 0 0 0 1px ${look.border}`,
  };
}

export function Cell({ row, column }: Point): ReactElement {
  const at = { row, column };
  const view = useSheet((state) => state.cells.get(keyOf(at)));
  const isActive = useSheet(({ active }) => active.row === row && active.column === column);
  const isSelected = useSheet(({ area }) => hasRow(area, row) && hasColumn(area, column));
  const table = useSheet(({ sheet }) =>
    sheet?.tables.find(({ area }) => hasRow(area, row) && hasColumn(area, column)),
  );
  useEffect(() => watchCell({ row, column }), [row, column]);

  const openPopup = (type: "choices" | "filter") => (event: MouseEvent) => {
    const under = (
      event.currentTarget.parentElement ?? event.currentTarget
    ).getBoundingClientRect();
    useSheet.setState({ popup: { type, at, under } });
  };
  const classes = [
    "cell",
    isActive ? "active" : isSelected && "selected",
    view?.isHeader ? "heading" : table && (row - table.area.row) % 2 === 0 && "band",
    view?.look.wrap && "wrapped",
  ];
  return (
    <div
      className={classes.filter(Boolean).join(" ")}
      data-row={row}
      data-column={column}
      style={view && styleOf(view)}
    >
      <span>{view?.text}</span>
      {view?.isHeader && (
        <button
          className={table?.filteredColumns.includes(column) ? "arrow filtered" : "arrow"}
          tabIndex={-1}
          aria-label={`Sort or filter ${view.text}`}
          onClick={openPopup("filter")}
        />
      )}
      {isActive && view?.choices && (
        <button
          className="arrow"
          tabIndex={-1}
          aria-label="Choose a value"
          onClick={openPopup("choices")}
        />
      )}
    </div>
  );
}

export function RowNumber({ row }: { row: number }): ReactElement {
  const isSelected = useSheet(({ area }) => hasRow(area, row));
  return (
    <div className={isSelected ? "gutter lit" : "gutter"} data-row={row}>
      {row + 1}
    </div>
  );
}

export function ColumnLetter({ column }: { column: number }): ReactElement {
  const isSelected = useSheet(({ area }) => hasColumn(area, column));
  return (
    <div className={isSelected ? "gutter lit" : "gutter"} data-column={column}>
      {columnLetters(column)}
    </div>
  );
}
