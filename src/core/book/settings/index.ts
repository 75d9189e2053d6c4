import * as z from "zod/mini";
import { EDITIONS } from "../../layouts";
import { rememberedMappingSchema } from "../../lists/mapping";
import { Refusal } from "../../problem";
import type { Cell } from "../../records";
import { rowChoicesSchema } from "../quarter/row-choices";
import { plainTable } from "../record-tables";
import { storedFileSchema } from "../store/stored-files";
import type { TableSpec } from "../table";
import { decisionSettings } from "../todo/decisions";
import { auditSettings } from "./audit";
import { historySettingsSchema } from "./imports";
import { migrated } from "./migration";

z.config({ jitless: true });

/** Raise it, with a migration, whenever an older release could misread what is stored. */
export const FORMAT_VERSION = 3;

const text = z._default(z.string(), "");
const rowId = z._default(z.number(), 0);

/** Every setting has a default, so a new one needs no migration. */
const settingsSchema = z.object({
  /** The format of the workbook as it was read. Saving writes the current format. */
  format: z._default(z.number(), FORMAT_VERSION),
  edition: z._default(z.enum(EDITIONS), "current"),
  role: z._default(z.enum(["receiver", "fund"]), "receiver"),
  hidesUnusedBlocks: z._default(z.boolean(), false),
  /** The blocks that udsm hid. Format 1 did not record them, so any may be hidden there. */
  hiddenBlocks: z.optional(z.array(z.string())),
  notInjuryCoverages: z._default(z.array(z.string()), []),
  /** The highest row ids so far. History refers to rows by id, so none is ever given twice. */
  lastRowIds: z._default(z.object({ a: rowId, detail: rowId, auxiliary: rowId }), {
    a: 0,
    detail: 0,
    auxiliary: 0,
  }),
  /** The names of files that were chosen, and whose import was neither confirmed nor canceled. */
  waitingFiles: z._default(z.array(z.string()), []),
  ...decisionSettings,
  /** The name that the user gave. Files and decisions carry it. */
  userName: text,
  /** Every file that came or went, oldest first. */
  files: z._default(z.array(storedFileSchema), []),
  lastFileId: z._default(z.number(), 0),
  /** The companies whose people were removed, with the day and the user's name. */
  closedEstates: z._default(
    z.array(z.object({ naic: z.string(), on: z.string(), by: z.string() })),
    [],
  ),
  history: z.prefault(historySettingsSchema, {}),

  // Of the M files.
  /** Of the last export or M file. Until then the pane takes UDS, and the command the basic style. */
  style: z.optional(z.enum(["basic", "uds"])),
  /** As typed for the last export; "" means that they come from the headers. */
  from: text,
  to: text,
  /** The date of the last export in the UDS style. */
  date: text,
  /** The batch numbers of that export, by company, sender and addressee, such as "12345 IN01 IN10". */
  exportedBatches: z._default(z.record(z.string(), z.number()), {}),
  /** The id of the file before the last export, and whether that repeated what the funds had. */
  lastExport: z.optional(z.object({ after: z.number(), isWhole: z.boolean() })),
  /** Format 1 kept one number for all addressees, and whether a file had gone out under it. */
  batch: z._default(z.number(), 1),
  batchIsUsed: z._default(z.boolean(), false),
  /** As typed for a Section 111 file in formats 1 and 2. */
  rreId: text,

  // Of the reports to CMS.
  /** As it was typed. `readProfile` judges it. */
  profile: z.optional(z.record(z.string(), z.string())),
  takenOver: z.prefault(rowChoicesSchema, {}),
  firstAction: z._default(z.enum(["add", "update"]), "add"),
  /** The records whose rows are gone, and which the user wants deleted at CMS. */
  recordsToDelete: z._default(z.array(z.object({ file: z.number(), line: z.number() })), []),
  /** Format 2 named those records by their DCNs. `recordsToDeleteIn` brings them over. */
  deletesAtCms: z._default(z.array(z.string()), []),

  ...auditSettings,
  /** Of lists' columns, the newest first. */
  mappings: z._default(z.array(rememberedMappingSchema), []),
});

const earlierSchema = z.pipe(z.pipe(z.looseObject({}), z.transform(migrated)), settingsSchema);

export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({});

/** Whether the two would be stored alike. */
export function isSameSetting(key: keyof Settings, a: unknown, b: unknown): boolean {
  const stored = (value: unknown): string =>
    JSON.stringify(z.parse(settingsSchema.shape[key], value));
  return a === b || stored(a) === stored(b);
}

const CELL_LENGTH = 8000;

/** The format version in the first row, then the settings as JSON over as many rows as it takes. */
export const settingsTable: TableSpec = {
  ...plainTable("udsm_Settings", "udsm settings", { Setting: 12, Value: 100 }, CELL_LENGTH),
  hiddenSheet: true,
};

export function settingsRows(settings: Settings): string[][] {
  const json = JSON.stringify({ ...settings, format: undefined });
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
  const schema = format < FORMAT_VERSION ? earlierSchema : settingsSchema;
  const settings = format >= 1 ? parseJson(schema, json) : undefined;
  if (settings) return { ...settings, format };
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
