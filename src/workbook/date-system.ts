import type { ExcelConnection } from "./connection";
import { WorkbookFailure } from "./failure";
import { readOutline } from "./outline";

const PROBE = "udsm_FirstDayOf2000";
/** On the sheet of a table with typed columns: what the probe said when they were written. */
const TYPED = "udsm_TypedCells";
const FIRST_DAY_OF_2000 = { from1900: 36_526, from1904: 35_064 };

export interface DateSystem {
  /** Whether the table holds dates and amounts as numbers. */
  readonly isTyped: boolean;
  readonly uses1904Dates: boolean;
}

/** Undefined where Excel gave neither day, such as an error. */
export function countsFrom1904({ value }: { value: unknown }): boolean | undefined {
  if (Number(value) === FIRST_DAY_OF_2000.from1904) return true;
  return Number(value) === FIRST_DAY_OF_2000.from1900 ? false : undefined;
}

/**
 * No released API tells the date system, and `functions.date` may ignore it. A formula does not,
 * and a named one can be read later without a write, which would clear the user's Undo. Excel may
 * read a named formula in the user's own language, so this one has no comma and no function.
 */
export function queueDateProbe(sheet: Excel.Worksheet): Excel.NamedItem {
  const probe = sheet.names.add(PROBE, '="2000-01-01"+0');
  probe.visible = false;
  return probe;
}

export function queueTypedMark(sheet: Excel.Worksheet, uses1904Dates: boolean): void {
  const day = FIRST_DAY_OF_2000[uses1904Dates ? "from1904" : "from1900"];
  sheet.names.add(TYPED, `=${day}`).visible = false;
}

/** Undefined where the sheet has lost both of its names. */
export function queueDateSystem(sheet: Excel.Worksheet): () => DateSystem | undefined {
  const names = [PROBE, TYPED].map((name) => sheet.names.getItemOrNullObject(name).load("value"));
  return () => {
    const [now, then] = names.map((name) => (name.isNullObject ? undefined : countsFrom1904(name)));
    const uses1904Dates = now ?? then;
    if (uses1904Dates === undefined) return undefined;
    if (then === !uses1904Dates) throw dateSystemChanged(then);
    return { isTyped: then !== undefined, uses1904Dates };
  };
}

function dateSystemChanged(used1904Dates: boolean): WorkbookFailure {
  return new WorkbookFailure(
    "dateSystem",
    "This workbook's date system was changed, which has moved every date by four years. " +
      `Turn "Use 1904 date system" back ${used1904Dates ? "on" : "off"} under File > Options > ` +
      "Advanced (on a Mac, Excel > Preferences > Calculation).",
  );
}

/** Goes by the tables of the last outline. Undefined where none of their sheets tells. */
export function queueUses1904Dates(
  excel: ExcelConnection,
  { worksheets }: Excel.Workbook,
): () => boolean | undefined {
  const systems = [...excel.sheetIds.values()].map((id) => queueDateSystem(worksheets.getItem(id)));
  return () => systems.map((system) => system()).find(Boolean)?.uses1904Dates;
}

export async function uses1904Dates(excel: ExcelConnection): Promise<boolean> {
  if (excel.sheetIds.size === 0) await readOutline(excel);
  const known = await excel.ask((workbook) => queueUses1904Dates(excel, workbook));
  return known ?? askFor1904Dates(excel);
}

/** Only for where the names are gone or do not tell. office.js counts this call as a write. */
export function askFor1904Dates(excel: ExcelConnection): Promise<boolean> {
  return excel
    .ask(({ functions }) => {
      const day = functions.date(2000, 1, 1).load("value");
      return () => countsFrom1904(day) === true;
    })
    .catch(() => {
      excel.listeners.notice?.(
        "Excel did not say which date system this workbook uses, so udsm assumes the usual one " +
          "(1900). If the workbook uses the 1904 system, save an editable copy and work in that.",
      );
      return false;
    });
}
