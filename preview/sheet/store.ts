import { proxy } from "comlink";
import { create } from "zustand";
import { MAX_COLUMNS, MAX_ROWS } from "../excel/areas";
import type { Area, CellView, Outline, SheetOutline, UserAction } from "../excel/stand-in";
import { host } from "../page/connection";
import { visibleRows, type Point } from "./geometry";

interface SheetState {
  readonly sheets: readonly SheetOutline[];
  readonly sheet?: SheetOutline;
  /** The rows and columns that are not hidden, with some to spare after the last in use. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Only those on the screen, and the active one. */
  readonly cells: ReadonlyMap<string, CellView>;
  readonly active: Point;
  readonly area: Area;
  /** A new object asks for a scroll. */
  readonly reveal?: Point;
  /** What is being typed. Arrow keys finish a fresh entry, and move within a correction. */
  readonly draft?: { readonly text: string; readonly isCorrection: boolean };
  readonly popup?: {
    readonly type: "choices" | "filter" | "menu";
    readonly at: Point;
    readonly under: DOMRect;
  };
  readonly notice: string;
  readonly isPaneShown: boolean;
  readonly revision: number;
  /** Whether the screen may be behind the workbook. */
  readonly isDrawing: boolean;
}

const SPARE_ROWS = 100;
const SPARE_COLUMNS = 26;
/** The sheet draws on the pane's thread, so it leaves the pane room between drawings. */
const PAUSE_MS = 30;

export const useSheet = create<SheetState>(() => ({
  sheets: [],
  rows: [],
  columns: [],
  cells: new Map(),
  active: { row: 0, column: 0 },
  area: { row: 0, column: 0, rowCount: 1, columnCount: 1 },
  notice: "",
  isPaneShown: true,
  revision: 0,
  isDrawing: false,
}));

export const keyOf = ({ row, column }: Point): string => `${row},${column}`;

export function showNotice(notice: string): void {
  useSheet.setState({ notice });
}

export async function attempt(work: () => unknown, failure = ""): Promise<void> {
  showNotice("");
  try {
    await work();
  } catch (error) {
    showNotice(`${failure} ${error instanceof Error ? error.message : String(error)}`.trim());
  }
}

let actionsSent = 0;

/** The worker takes messages in order, so an action need not wait for the one before it. */
export function act(action: UserAction): void {
  actionsSent++;
  host.act(action).catch((error: Error) => {
    showNotice(error.message);
    redraw();
  });
}

const onScreen = new Set<Point>();

/** Keeps a cell's view fresh until the returned function is called. */
export function watchCell(cell: Point): () => void {
  onScreen.add(cell);
  if (!useSheet.getState().cells.has(keyOf(cell))) redraw();
  return () => void onScreen.delete(cell);
}

const same = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

function linesOf(sheet: SheetOutline, active: Point): Pick<SheetState, "rows" | "columns"> {
  const rowEnd = Math.min(MAX_ROWS, Math.max(sheet.rowCount, active.row) + SPARE_ROWS);
  const length = Math.min(MAX_COLUMNS, Math.max(sheet.columnCount, active.column) + SPARE_COLUMNS);
  const hidden = new Set(sheet.hiddenColumns);
  return {
    rows: visibleRows(sheet.hiddenRows, 0, rowEnd),
    columns: Array.from({ length }, (_, column) => column).filter((column) => !hidden.has(column)),
  };
}

function changesIn(outline: Outline, sheet: SheetOutline, isLatest: boolean): Partial<SheetState> {
  const state = useSheet.getState();
  const { activeCell: active } = outline;
  const area = outline.selection[0] ?? state.area;
  const isOtherSheet = sheet.id !== state.sheet?.id;
  const hasMoved = !same([keyOf(active), area], [keyOf(state.active), state.area]);
  const isReshaped = !same(sheet, state.sheet);
  const isBeyond =
    active.row > (state.rows.at(-1) ?? 0) || active.column > (state.columns.at(-1) ?? 0);
  return {
    sheets: outline.sheets,
    isPaneShown: outline.isPaneShown,
    revision: outline.revision,
    ...(isReshaped && { sheet }),
    ...((isReshaped || isBeyond) && linesOf(sheet, active)),
    ...(isLatest &&
      (hasMoved || isOtherSheet || isBeyond) && { active, area, reveal: { ...active } }),
  };
}

async function draw(): Promise<void> {
  const sentBefore = actionsSent;
  const outline = await host.outline();
  const sheet = outline.sheets.find(({ name }) => name === outline.activeSheet);
  if (!sheet) return;
  const wanted = [...onScreen, outline.activeCell];
  const rows = [...new Set(wanted.map(({ row }) => row))];
  const columns = [...new Set(wanted.map(({ column }) => column))];
  // The add-in may have deleted the sheet in between; that change brings another drawing.
  const views = await host.view(sheet.name, rows, columns).catch((error: unknown) => {
    if (!isStale) throw error;
  });
  if (!views) return;

  const before = useSheet.getState().cells;
  const cells = new Map<string, CellView>();
  rows.forEach((row, y) =>
    columns.forEach((column, x) => {
      const key = keyOf({ row, column });
      // An unchanged cell keeps its object, so that React leaves it alone.
      const view = same(before.get(key), views[y]?.[x]) ? before.get(key) : views[y]?.[x];
      if (view) cells.set(key, view);
    }),
  );
  // A selection older than the person's last key press would move the selection back.
  useSheet.setState({ ...changesIn(outline, sheet, sentBefore === actionsSent), cells });
  if (sentBefore !== actionsSent) redraw();
}

let isStale = false;

async function drawUntilFresh(): Promise<void> {
  // The cells of one screenful all ask before the first drawing.
  await Promise.resolve();
  useSheet.setState({ isDrawing: true });
  while (isStale) {
    isStale = false;
    await draw();
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }
}

let drawing: Promise<void> | undefined;

function redraw(): void {
  isStale = true;
  drawing ??= drawUntilFresh().finally(() => {
    drawing = undefined;
    useSheet.setState({ isDrawing: false });
  });
}

export function followWorkbook(): void {
  void host.onChange(proxy(redraw));
  redraw();
}
