import * as z from "zod/mini";
import { EDITIONS } from "../layouts";
import { Refusal } from "../problem";
import type { Cell } from "../records";
import { plainTable } from "./record-tables";
import type { TableSpec } from "./table";

z.config({ jitless: true });

/** Raise it, with a migration, whenever an older release could misread what is stored. */
const FORMAT_VERSION = 1;

const fileProblem = z.object({
  line: z.number(),
  field: z.string(),
  severity: z.enum(["error", "warning"]),
  code: z.string(),
  message: z.string(),
});

const importedFile = z.object({
  name: z.string(),
  kind: z.enum(["a", "cms", "m"]),
  checksum: z.string(),
  records: z.number(),
  auxiliaries: z.number(),
  /** One, or several where files were joined, each with the line that it stands on. */
  headers: z.array(z.object({ line: z.number(), text: z.string(), date: z.optional(z.string()) })),
  style: z.optional(z.enum(["basic", "uds"])),
  trailerCount: z.optional(z.number()),
  /** The first of the faults in the file itself, which no row of a table could hold. */
  problems: z.array(fileProblem),
  unlistedProblems: z.number(),
});

const exportedFile = z.object({
  name: z.string(),
  date: z.string(),
  records: z.number(),
  checksum: z.string(),
});

const text = z._default(z.string(), "");

const settingsSchema = z.object({
  edition: z._default(z.enum(EDITIONS), "current"),
  role: z._default(z.enum(["receiver", "fund"]), "receiver"),
  style: z._default(z.enum(["basic", "uds"]), "basic"),
  from: text,
  to: text,
  /** The batch and date of the last export in the UDS style, or of the one being set up. */
  batch: z._default(z.number(), 1),
  date: text,
  batchIsUsed: z._default(z.boolean(), false),
  rreId: text,
  hidesUnusedBlocks: z._default(z.boolean(), false),
  notInjuryCoverages: z._default(z.array(z.string()), []),
  spotCheck: z.optional(z.object({ size: z.number(), seed: z.string() })),
  imports: z._default(z.array(importedFile), []),
  exports: z._default(z.array(exportedFile), []),
});

export type Settings = z.infer<typeof settingsSchema>;
export type ImportedFile = z.infer<typeof importedFile>;
export type ExportedFile = z.infer<typeof exportedFile>;

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({});

const CELL_LENGTH = 8000;

/** The format version in the first row, then the settings as JSON over as many rows as it takes. */
export const settingsTable: TableSpec = {
  ...plainTable("udsm_Settings", "udsm settings", { Setting: 12, Value: 100 }, CELL_LENGTH),
  hiddenSheet: true,
};

export function settingsRows(settings: Settings): string[][] {
  const json = JSON.stringify(settings);
  const rows = [["format", String(FORMAT_VERSION)]];
  for (let at = 0; at < json.length; at += CELL_LENGTH - 2) {
    // The brackets guard spaces and signs at either end from Excel.
    rows.push([`part ${rows.length}`, `[${json.slice(at, at + CELL_LENGTH - 2)}]`]);
  }
  return rows;
}

export function readSettings(rows: readonly (readonly Cell[])[]): Settings {
  const values = new Map(rows.map(([name, value]) => [String(name), String(value)]));
  const format = Number(values.get("format"));
  if (format > FORMAT_VERSION) {
    throw new Refusal(
      `This workbook was saved by a newer udsm (format ${format}; this one reads up to ` +
        `${FORMAT_VERSION}). Ask for the add-in to be updated. Nothing has been changed.`,
    );
  }
  let json = "";
  for (let part = 1; values.has(`part ${part}`); part++) {
    json += values.get(`part ${part}`)?.slice(1, -1);
  }
  const settings = format >= 1 ? parseJson(settingsSchema, json) : undefined;
  if (settings) return settings;
  throw new Refusal(
    `The hidden sheet "${settingsTable.sheetName}" has been changed and cannot be read. ` +
      "Undo the change, or go back to a saved copy of the workbook.",
  );
}

/** Undefined where the text is not JSON of that shape: people can type in any cell. */
export function parseJson<T>(schema: z.ZodMiniType<T>, json: string): T | undefined {
  if (json === "") return undefined;
  try {
    return schema.safeParse(JSON.parse(json)).data;
  } catch {
    return undefined;
  }
}
