import { createStandIn } from "./excel";
import { columnsOf, rowsOf } from "./excel/areas";
import type { Area, HostEvent, StandIn, StandInOptions } from "./excel/stand-in";
import { visibleRows } from "./sheet/geometry";
import { openWorkbook, saveWorkbook } from "./xlsx";

/** The stand-in, with the work that is too heavy for the page's own thread. */
export interface Host extends Omit<StandIn, "snapshot" | "restore"> {
  /** What an area shows, without its hidden rows. */
  shownTexts(sheet: string, area: Area): string[][];
  /** Each text that one column of an area shows, and whether it is in a visible row. */
  distinctTexts(sheet: string, area: Area): Map<string, boolean>;
  save(): Promise<Uint8Array>;
  /** Replaces the workbook, or throws and leaves it as it was. */
  open(bytes: Uint8Array): Promise<void>;
}

export function createHost(options: StandInOptions): Host {
  let standIn = createStandIn(options);
  let uses1904Dates = options.uses1904Dates ?? false;
  let onChange = (): void => {};
  let onEvents: (events: readonly HostEvent[]) => void = () => {};

  function listen(): void {
    standIn.onChange(() => onChange());
    standIn.onEvents((events) => onEvents(events));
  }

  function shownRows(sheet: string, area: Area): number[] {
    const hidden = standIn.outline().sheets.find(({ name }) => name === sheet)?.hiddenRows;
    return visibleRows(hidden ?? [], area.row, area.row + area.rowCount);
  }

  listen();
  return {
    process: (batch) => standIn.process(batch),
    forgetPane: () => standIn.forgetPane(),
    act: (action) => standIn.act(action),
    outline: () => standIn.outline(),
    view: (sheet, rows, columns) => standIn.view(sheet, rows, columns),
    values: (sheet, at) => standIn.values(sheet, at),
    traffic: () => standIn.traffic(),
    resetTraffic: () => standIn.resetTraffic(),
    failSync: (failure) => standIn.failSync(failure),
    onChange: (listener) => void (onChange = listener),
    onEvents: (listener) => void (onEvents = listener),

    shownTexts(sheet, area) {
      const cells = standIn.view(sheet, shownRows(sheet, area), columnsOf(area));
      return cells.map((row) => row.map((cell) => cell.text));
    },

    distinctTexts(sheet, area) {
      const shown = new Set(shownRows(sheet, area));
      const texts = new Map<string, boolean>();
      standIn.view(sheet, rowsOf(area), [area.column]).forEach(([cell], index) => {
        const text = cell?.text ?? "";
        texts.set(text, texts.get(text) === true || shown.has(area.row + index));
      });
      return texts;
    },

    save: () => saveWorkbook(standIn, { uses1904Dates }),

    async open(bytes) {
      ({ standIn, uses1904Dates } = await openWorkbook(bytes, options));
      listen();
      onChange();
    },
  };
}
