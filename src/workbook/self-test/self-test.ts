import { number } from "../../core/words";
import { ExcelConnection } from "../connection";
import { hostCode, protectedWorkbook, readOnlyWorkbook, retry } from "../failure";
import { readOutline } from "../outline";
import { CHANGE_CHECKS } from "./change-checks";
import { Scratch, SCRATCH_SHEET, type Check } from "./scratch";
import { TABLE_CHECKS } from "./table-checks";
import { VALUE_CHECKS } from "./value-checks";

export interface SelfTestReport {
  readonly checks: { name: string; passed: boolean; saw: string }[];
  /** To copy and send. It holds nothing of the workbook's. */
  readonly text: string;
}

const NEWEST_KNOWN_API = 20;
const TIMED = { rows: 1500, columns: 40 };

async function removeScratch(excel: ExcelConnection): Promise<void> {
  const { sheets } = await readOutline(excel);
  if (!sheets.some(({ name }) => name === SCRATCH_SHEET)) return;
  await excel.tell(({ worksheets }) => worksheets.getItem(SCRATCH_SHEET).delete());
}

async function observe(excel: ExcelConnection, check: Check): Promise<string> {
  try {
    await removeScratch(excel);
    await excel.tell(({ worksheets }) => void worksheets.add(SCRATCH_SHEET));
    return await check.run(new Scratch(excel));
  } catch (error) {
    return `the error ${hostCode(error) ?? String(error)}`;
  }
}

/** Round trips decide how long a job takes in Excel: an empty one, and those of the largest size. */
async function timeSyncs(excel: ExcelConnection): Promise<string> {
  const scratch = new Scratch(excel);
  async function millisecondsOf(sync: () => Promise<unknown>): Promise<number> {
    const started = performance.now();
    await sync();
    return Math.round(performance.now() - started);
  }
  const empty: number[] = [];
  while (empty.length < 5)
    empty.push(await millisecondsOf(() => scratch.tell((sheet) => void sheet.load("id"))));
  const cells = (sheet: Excel.Worksheet, column: number, width = 1): Excel.Range =>
    sheet.getRangeByIndexes(10, column, TIMED.rows, width);
  const texts = Array.from({ length: TIMED.rows }, (_, row) => [`timing row number ${row}`]);
  const write = await millisecondsOf(() =>
    scratch.tell((sheet) => {
      for (let column = 0; column < TIMED.columns; column++) cells(sheet, column).values = texts;
    }),
  );
  const read = await millisecondsOf(() =>
    scratch.tell((sheet) => void cells(sheet, 0, TIMED.columns).load("values")),
  );
  const count = number(TIMED.rows * TIMED.columns);
  return `A sync takes ${empty.sort((a, b) => a - b)[2]} ms; ${write} ms to write ${count} cells, and ${read} ms to read them.`;
}

function describeHost(): string {
  const { requirements, diagnostics } = Office.context;
  const versions = Array.from({ length: NEWEST_KNOWN_API }, (_, at) => `1.${at + 1}`);
  const api = versions.findLast((version) => requirements.isSetSupported("ExcelApi", version));
  return `Excel ${diagnostics.version} on ${diagnostics.platform}, ExcelApi ${api}`;
}

/** Tries, on a sheet of its own, each behavior of Excel that the add-in relies on. */
export async function runSelfTest(): Promise<SelfTestReport> {
  const excel = new ExcelConnection();
  const { isProtected, isReadOnly } = await readOutline(excel);
  if (isReadOnly) throw readOnlyWorkbook();
  if (isProtected) throw protectedWorkbook();
  const checks: SelfTestReport["checks"] = [];
  const lines: string[] = [];
  for (const check of [...VALUE_CHECKS, ...TABLE_CHECKS, ...CHANGE_CHECKS]) {
    const { name, accepts } = check;
    const saw = await observe(excel, check);
    const passed = accepts.includes(saw);
    checks.push({ name, passed, saw });
    lines.push(`${passed ? "ok     " : "DIFFERS"} ${name}`, `        saw ${saw}`);
    if (!passed) lines.push(`        expected ${accepts.join(" or ")}`);
  }
  lines.push(
    "",
    await timeSyncs(excel).catch((error: unknown) => `Timing failed: ${hostCode(error)}`),
  );
  if (!(await retry(() => removeScratch(excel)))) {
    lines.push("", `The sheet "${SCRATCH_SHEET}" could not be removed. You can delete it.`);
  }
  const passes = checks.filter(({ passed }) => passed).length;
  const summary = `${passes} of ${checks.length} checks as expected`;
  return { checks, text: ["udsm self-test", describeHost(), summary, "", ...lines].join("\n") };
}
