import { nextBatch } from "../files";
import type { ExportOptions } from "../jobs/export";
import type { Address, WrittenMFile } from "../jobs/m-files";
import type { Settings } from "./settings/index";

const keyOf = ({ naic, from, to }: Partial<Address>): string => `${naic} ${from} ${to}`;

/** The number of the next file of this company, sender and addressee. */
export function nextBatchFor({ batches, batch, batchIsUsed }: Settings, address: Address): number {
  const last = batches[keyOf(address)] ?? (batchIsUsed ? batch : undefined);
  return last === undefined ? batch : nextBatch(last);
}

/** The numbers that these files went out under, as `batches` keeps them. */
export function batchesOf(files: readonly Partial<WrittenMFile>[]): Settings["batches"] {
  return Object.fromEntries(
    files.flatMap((file) => (file.batch ? [[keyOf(file), file.batch]] : [])),
  );
}

/** The options that repeat the pane's last export, or that make its first. */
export function savedExportOptions(settings: Settings, today: string): ExportOptions {
  const { style, role, from, to, date, exportedBatches, batch } = settings;
  const isFormerExport = Object.keys(settings.batches).length === 0;
  return {
    style,
    sender: role,
    usual: { from: from || undefined, to: to || undefined },
    date: (style === "uds" && date) || today,
    batchFor: (address) =>
      exportedBatches[keyOf(address)] ?? (isFormerExport ? batch : nextBatchFor(settings, address)),
  };
}
