import { toArea } from "../excel/areas";
import type { Area, Axis } from "../excel/stand-in";
import { host } from "../page/connection";
import { fromClipboardText, toClipboardText } from "./clipboard-text";
import { areaBetween, farCorner, hasColumn, hasRow, stepAlong, type Point } from "./geometry";
import { act, attempt, keyOf, showNotice, useSheet } from "./store";

const { getState, setState } = useSheet;

export const KEYBOARD_ID = "cell-entry";

export function focusCells(): void {
  document.getElementById(KEYBOARD_ID)?.focus({ preventScroll: true });
}

/** Shows a selection at once. The add-in hears of it with `announceSelection`. */
export function showSelection(active: Point, corner: Point = active): void {
  setState({ active, area: areaBetween(active, corner) });
}

export function announceSelection(): void {
  const { area, active } = getState();
  act({ type: "select", at: area, activeCell: areaBetween(active, active) });
}

export function move(down: number, right: number, stretch = false): void {
  const { active, area, rows, columns } = getState();
  const from = stretch ? farCorner(area, active) : active;
  goTo(
    { row: stepAlong(rows, from.row, down), column: stepAlong(columns, from.column, right) },
    stretch,
  );
}

function goTo(cell: Point, stretch: boolean): void {
  showSelection(stretch ? getState().active : cell, cell);
  setState({ reveal: cell });
  announceSelection();
}

export function goToAddress(address: string): void {
  const area = toArea(address.trim());
  const active = { row: area.row, column: area.column };
  setState({ active, area, reveal: active });
  announceSelection();
}

/** To the first or the last row or column in use. */
export function jump(down: number, right: number, stretch: boolean): void {
  const { active, area, rows, columns, sheet } = getState();
  if (!sheet) return;
  const from = stretch ? farCorner(area, active) : active;
  const edge = (visible: readonly number[], inUse: number, way: number): number | undefined =>
    way === 0 ? undefined : stepAlong(visible, way > 0 ? inUse : 0, -1);
  const row = edge(rows, sheet.rowCount, down) ?? from.row;
  goTo({ row, column: edge(columns, sheet.columnCount, right) ?? from.column }, stretch);
}

export function editDraft(text: string, isCorrection: boolean): void {
  const { draft, active } = getState();
  if (!draft) {
    act({ type: "startEditing" });
    setState({ reveal: { ...active }, notice: "" });
  }
  setState({ draft: { text, isCorrection: draft?.isCorrection ?? isCorrection } });
}

export function correctCell(): void {
  const { cells, active } = getState();
  const cell = cells.get(keyOf(active));
  if (cell) editDraft(cell.entry, true);
}

export function enter(text: string): void {
  const { active } = getState();
  act({ type: "type", at: areaBetween(active, active), text });
}

export function finishDraft(keep: boolean): void {
  const { draft } = getState();
  if (!draft) return;
  // The text goes in first, so that a batch that has waited for it finds it there.
  if (keep) enter(draft.text);
  act({ type: "stopEditing" });
  setState({ draft: undefined });
}

export function changeSelection(type: "clear" | "fillDown"): void {
  finishDraft(true);
  showNotice("");
  const { area, rows } = getState();
  // With one row selected, Excel fills it from the row above.
  const above = { row: stepAlong(rows, area.row, -1), column: area.column };
  const at =
    type === "fillDown" && area.rowCount === 1 ? areaBetween(above, farCorner(area, area)) : area;
  act({ type, at });
}

export function changeLines(type: "insert" | "delete" | "hide" | "unhide", axis: Axis): void {
  finishDraft(true);
  showNotice("");
  const { area, rows } = getState();
  if (axis === "columns") act({ type, axis, index: area.column, count: area.columnCount });
  else if (type !== "delete") act({ type, axis, index: area.row, count: area.rowCount });
  else for (const run of runsOf(rows, area).reverse()) act({ type, axis, ...run });
}

/** Rows that a filter hides are not deleted with those around them. */
function runsOf(visible: readonly number[], area: Area): { index: number; count: number }[] {
  const runs: { index: number; count: number }[] = [];
  for (const row of visible.filter((candidate) => hasRow(area, candidate))) {
    const last = runs.at(-1);
    if (last && last.index + last.count === row) last.count++;
    else runs.push({ index: row, count: 1 });
  }
  return runs;
}

export function openCellMenu(cell: Element | null): void {
  if (!cell) return;
  setState({ popup: { type: "menu", at: getState().active, under: cell.getBoundingClientRect() } });
}

export function copy(): void {
  const { sheet, area } = getState();
  if (!sheet) return;
  // Safari allows the clipboard only during the key press, so the text follows as a promise.
  const text = host
    .shownTexts(sheet.name, area)
    .then((rows) => new Blob([toClipboardText(rows)], { type: "text/plain" }));
  void attempt(
    () => navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]),
    "Nothing was copied.",
  );
}

export function paste(text: string): void {
  showNotice("");
  if (text !== "") act({ type: "paste", at: getState().area, rows: fromClipboardText(text) });
}

/** The body of the table column that holds the cell. */
export function tableColumnAt({ row, column }: Point): Area | undefined {
  const table = getState().sheet?.tables.find(
    ({ area }) => hasRow(area, row) && hasColumn(area, column),
  );
  return (
    table && { row: table.area.row + 1, rowCount: table.area.rowCount - 1, column, columnCount: 1 }
  );
}
