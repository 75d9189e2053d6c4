import { encodeCell } from "../../../core/cells";
import { udsBatchSchema, type UdsBatch } from "../../../core/files";
import { cmsHeaderLayout, udsHeaderLayout, type Field } from "../../../core/layouts";
import { isRealDate } from "../../../core/dates";
import { Refusal } from "../../../core/problem";
import type { Settings } from "../../../core/book/settings/index";
import type { MadeFile } from "./engine";
import { today } from "../../today";
import { count } from "../../../core/words";
import type { View } from "../screens";
import type { Services } from "../../services";

const MOST_DETAILS = 200;

/** The UDS envelope, as typed. */
export interface EnvelopeForm {
  readonly style: Settings["style"];
  readonly from: string;
  readonly to: string;
  readonly batch: string;
  readonly date: string;
}

export interface SubmissionForm {
  readonly rreId: string;
  readonly date: string;
  /** Each is "" to leave the records as they are. */
  readonly planTin: string;
  readonly officeCode: string;
}

/** Makes the files that leave the workbook, and keeps the list of them. */
export class ExportActions {
  constructor(private readonly services: Services) {}

  exportM(form: EnvelopeForm): Promise<void> {
    const { engine, notices } = this.services;
    return this.make(
      "export",
      () => batchOf(form),
      async (uds) => {
        const file = await engine.export.mFile(uds);
        if (uds && (file.naics.length > 1 || (await engine.export.shareCount()) > 1)) {
          notices.add(
            "warning",
            "The header names one company and one fund, but the file holds the claims of several. Split by fund makes a file for each.",
          );
        }
        return {
          files: [file],
          remember: { style: form.style, ...(uds && { ...uds, batchIsUsed: true }) },
        };
      },
    );
  }

  split(form: EnvelopeForm): Promise<void> {
    // Each file is addressed to its own fund, so any location will do for the check.
    return this.make(
      "split",
      () => batchOf({ ...form, to: form.from }),
      async (uds) => ({
        files: await this.services.engine.export.splitFiles(uds),
        remember: uds
          ? { from: uds.from, batch: uds.batch, date: uds.date, batchIsUsed: true }
          : {},
      }),
    );
  }

  toCms(form: SubmissionForm): Promise<void> {
    const { layout } = this.services.settings.tables.detail;
    const read = (): SubmissionForm => ({
      rreId: digitsOf(cmsHeaderLayout.field("rreId"), form.rreId.trim().padStart(9, "0")),
      date: dateOf(form.date),
      planTin: form.planTin && digitsOf(layout.field("planTin"), form.planTin),
      officeCode: form.officeCode && digitsOf(layout.field("officeCode"), form.officeCode),
    });
    return this.make("toCms", read, async ({ rreId, date, planTin, officeCode }) => {
      const repeats = await this.services.engine.export.repeatedDcns();
      if (repeats > 0)
        throw new Refusal(
          `CMS rejects a repeated DCN (CB02), and there ${repeats === 1 ? "is one" : `are ${repeats}`}. See Check.`,
        );
      const takeover = { ...(planTin && { planTin }), ...(officeCode && { officeCode }) };
      return {
        files: [await this.services.engine.export.cmsFile(rreId, date, takeover)],
        remember: { rreId },
      };
    });
  }

  private make<Form>(
    view: View,
    readForm: () => Form,
    write: (form: Form) => Promise<{ files: MadeFile[]; remember: Partial<Settings> }>,
  ): Promise<void> {
    const { store, tasks, settings } = this.services;
    return tasks.run("Exporting", async () => {
      const form = readForm();
      await this.services.sync.readAfresh();
      if (!(await this.isAllowed())) return;
      tasks.stage("Writing the file");
      const { files, remember } = await write(form);
      const offered = files.map(({ name, blob, records }) => ({
        name,
        blob,
        about: count(records, "record"),
      }));
      store.setState({ downloads: { view, files: offered } });
      await this.listLeftOut();
      tasks.achieve("The file is ready, but the workbook could not note the export.");
      const made = files.map(({ name, records, checksum }) => ({
        name,
        date: today(),
        records,
        checksum,
      }));
      await settings.save({ ...remember, exports: [...settings.current.exports, ...made] });
    });
  }

  private async isAllowed(): Promise<boolean> {
    const { store, notices } = this.services;
    const { errors = 0, unfit = 0, leftOut = 0 } = store.getState().overview?.export ?? {};
    if (unfit > 0) {
      const text = `Nothing was exported: ${count(unfit, "value")} cannot be written without being cut or changed.`;
      throw new Refusal([text, ...(await this.lines("unfit"))].join("\n"));
    }
    if (errors === 0) return true;
    const rest =
      leftOut > 0
        ? ` ${count(leftOut, "row")} not tied to a claim will be left out, and listed.`
        : "";
    const choice = await notices.ask({
      title: `Export with ${count(errors, "error")}?`,
      text: `CMS or the other side may send the file back. Cells with errors are written as they stand.${rest}`,
      choices: ["Export anyway"],
    });
    if (choice === undefined) return false;
    // The sheet can be edited while the question is open.
    const asked = store.getState().overview;
    await this.services.sync.catchUp();
    const now = store.getState().overview?.export;
    const isWorse =
      store.getState().overview !== asked && now && (now.unfit > 0 || now.errors > errors);
    return isWorse ? this.isAllowed() : true;
  }

  private async listLeftOut(): Promise<void> {
    const leftOut = this.services.store.getState().overview?.export.leftOut ?? 0;
    if (leftOut === 0) return;
    const lines = await this.lines("leftOut");
    if (leftOut > MOST_DETAILS) lines.push("For the rest, filter the sheet on an empty NAIC.");
    this.services.notices.add("warning", `${count(leftOut, "row")} left out.`, lines);
  }

  private async lines(which: "unfit" | "leftOut"): Promise<string[]> {
    const problems = await this.services.engine.check.exportProblems(which, MOST_DETAILS);
    return problems.map(({ where, heading, person, code, message }) =>
      which === "unfit"
        ? `${where}, ${heading}: ${code} ${message}`
        : `${where}, ${person}: ${message}`,
    );
  }
}

function batchOf({ style, from, to, batch, date }: EnvelopeForm): UdsBatch | undefined {
  if (style === "basic") return undefined;
  const location = (text: string): string => text.trim().toUpperCase();
  const parsed = udsBatchSchema.safeParse({
    from: location(from),
    to: location(to),
    batch: Number(batch),
    date: dateOf(date),
  });
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const name = String(issue?.path[0]);
  throw new Refusal(`${name[0]?.toUpperCase()}${name.slice(1)}: ${issue?.message}`);
}

const OPTIONS = { uses1904Dates: false };

function dateOf(typed: string): string {
  const { text } = encodeCell(udsHeaderLayout.field("preparedDate"), typed.trim(), OPTIONS);
  if (!isRealDate(text)) throw new Refusal("Date: give a real date, such as 2025-01-31.");
  return text;
}

function digitsOf(field: Field, typed: string): string {
  const text = typed.replaceAll(/[\s-]/g, "");
  const isDigits = text.length === field.length && /^\d+$/.test(text) && Number(text) > 0;
  if (!isDigits) throw new Refusal(`${field.name}: give ${field.length} digits, not all zeros.`);
  return text;
}
