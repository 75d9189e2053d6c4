import { hostCode, retry, protectedWorkbook } from "../failure";
import { ExcelConnection } from "../excel-batch";
import { readOutline } from "../outline";
import { Scratch, SCRATCH_SHEET, type Check } from "./scratch";
import { TABLE_CHECKS } from "./table-checks";
import { VALUE_CHECKS } from "./value-checks";

export interface SelfTestReport {
  readonly checks: { name: string; passed: boolean; saw: string }[];
  /** To copy and send. It holds nothing of the workbook's. */
  readonly text: string;
}

const NEWEST_KNOWN_API = 20;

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

function describeHost(): string {
  const { requirements, diagnostics } = Office.context;
  const versions = Array.from({ length: NEWEST_KNOWN_API }, (_, at) => `1.${at + 1}`);
  const api = versions.findLast((version) => requirements.isSetSupported("ExcelApi", version));
  return `Excel ${diagnostics.version} on ${diagnostics.platform}, ExcelApi ${api}`;
}

/** Tries, on a sheet of its own, each behaviour of Excel that the add-in relies on. */
export async function runSelfTest(): Promise<SelfTestReport> {
  const excel = new ExcelConnection();
  if ((await readOutline(excel)).isProtected) throw protectedWorkbook();
  const checks: SelfTestReport["checks"] = [];
  const lines: string[] = [];
  for (const check of [...VALUE_CHECKS, ...TABLE_CHECKS]) {
    const { name, accepts } = check;
    const saw = await observe(excel, check);
    const passed = accepts.includes(saw);
    checks.push({ name, passed, saw });
    lines.push(`${passed ? "ok     " : "DIFFERS"} ${name}`, `        saw ${saw}`);
    if (!passed) lines.push(`        expected ${accepts.join(" or ")}`);
  }
  if (!(await retry(() => removeScratch(excel)))) {
    lines.push("", `The sheet "${SCRATCH_SHEET}" could not be removed. You can delete it.`);
  }
  const passes = checks.filter(({ passed }) => passed).length;
  const summary = `${passes} of ${checks.length} checks as expected`;
  return { checks, text: ["udsm self-test", describeHost(), summary, "", ...lines].join("\n") };
}
