import { useEffect, useMemo, useRef, type MouseEvent, type ReactElement } from "react";
import { DataGrid, type Column, type DataGridHandle } from "react-data-grid";
import type { SheetOutline } from "../excel/stand-in";
import { Cell, ColumnLetter, RowNumber } from "./Cell";
import { CellEntry } from "./CellEntry";
import {
  announceSelection,
  correctCell,
  finishDraft,
  focusCells,
  openCellMenu,
  showSelection,
} from "./commands";
import { useSheet } from "./store";

const ROW_HEIGHT = 24;
const WRAPPED_HEIGHT = 52;
const DEFAULT_WIDTH = 64;

function gridColumns(sheet: SheetOutline, columns: readonly number[]): Column<number, number>[] {
  const rowNumber = ({ row }: { row: number }): ReactElement => <RowNumber row={row} />;
  const gutter = {
    key: "row",
    name: "",
    width: Math.max(40, 16 + 8 * String(sheet.rowCount).length),
    frozen: true,
    resizable: false,
    renderCell: rowNumber,
    renderSummaryCell: rowNumber,
  };
  const cells = columns.map((column) => {
    const cell = ({ row }: { row: number }): ReactElement => <Cell row={row} column={column} />;
    return {
      key: String(column),
      name: <ColumnLetter column={column} />,
      width: sheet.widths[column] ?? DEFAULT_WIDTH,
      frozen: column < sheet.frozenColumns,
      renderCell: cell,
      renderSummaryCell: cell,
    };
  });
  return [gutter, ...cells];
}

/** Selects from the active cell, or afresh, to the cell, row number or letter under the mouse. */
function selectTo(target: EventTarget, stretch: boolean): boolean {
  const { active, sheet } = useSheet.getState();
  const line = (target as Element).closest<HTMLElement>("[data-row], [data-column]")?.dataset;
  if (!line || !sheet) return false;
  const from = stretch ? active : { row: Number(line.row), column: Number(line.column) };
  showSelection(
    { row: line.row ? from.row : 0, column: line.column ? from.column : 0 },
    {
      row: Number(line.row ?? Math.max(0, sheet.rowCount - 1)),
      column: Number(line.column ?? Math.max(0, sheet.columnCount - 1)),
    },
  );
  announceSelection();
  return true;
}

function startSelecting(event: MouseEvent): void {
  const target = event.target as Element;
  if (!target.closest(".rdg-cell")) return;
  // The grid's own cursor knows neither ranges nor frozen rows, so it never gets the mouse.
  event.stopPropagation();
  event.preventDefault();
  focusCells();
  finishDraft(true);
  if (target.closest("button") || !selectTo(target, event.shiftKey) || event.button !== 0) return;

  const drag = new AbortController();
  const { signal } = drag;
  const stretch = (over: Event): void => void (over.target && selectTo(over.target, true));
  event.currentTarget.addEventListener("mouseover", stretch, { signal });
  window.addEventListener("mouseup", () => drag.abort(), { signal });
}

export function Grid({ sheet }: { sheet: SheetOutline }): ReactElement {
  const grid = useRef<DataGridHandle>(null);
  const rows = useSheet((state) => state.rows);
  const visibleColumns = useSheet((state) => state.columns);
  const reveal = useSheet((state) => state.reveal);
  const wraps = useSheet(({ cells }) =>
    [...cells.values()].some((cell) => cell.isHeader && cell.look.wrap),
  );

  const columns = useMemo(() => gridColumns(sheet, visibleColumns), [sheet, visibleColumns]);
  const [frozenRows, scrollingRows] = useMemo(() => {
    const split = rows.findIndex((row) => row >= sheet.frozenRows);
    return [rows.slice(0, split), rows.slice(split)];
  }, [rows, sheet.frozenRows]);

  useEffect(() => {
    if (!reveal) return;
    const now = useSheet.getState();
    const top = now.rows.findIndex((row) => row >= (now.sheet?.frozenRows ?? 0));
    grid.current?.scrollToCell({
      idx: now.columns.indexOf(reveal.column) + 1,
      rowIdx: now.rows.indexOf(reveal.row) - top,
    });
  }, [reveal]);

  return (
    <div
      className="grid"
      onMouseDownCapture={startSelecting}
      onContextMenu={(event) => {
        event.preventDefault();
        openCellMenu((event.target as Element).closest(".cell"));
      }}
      onDoubleClick={({ target }) =>
        (target as Element).matches(".cell, .cell > span") && correctCell()
      }
    >
      <DataGrid
        key={sheet.id}
        ref={grid}
        className="rdg-light"
        aria-label={sheet.name}
        columns={columns}
        rows={scrollingRows}
        topSummaryRows={frozenRows}
        rowKeyGetter={Number}
        rowHeight={ROW_HEIGHT}
        summaryRowHeight={wraps ? WRAPPED_HEIGHT : ROW_HEIGHT}
        defaultColumnOptions={{ resizable: true, minWidth: 16 }}
      />
      <CellEntry />
    </div>
  );
}
