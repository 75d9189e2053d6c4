import { createCmsWriter, type ReportWriter } from "../files";
import type { Outputs, WrittenFile } from "../files/outputs";
import { detailLayouts } from "../layouts";
import type { Report } from "../records";
import type { Action } from "../reports/key";
import type { Due, WhySent } from "./due";
import type { Names } from "./names";
import { outgoing } from "./outgoing";
import type { Profile } from "./profile";

export interface ClaimFileOptions {
  readonly name: string;
  readonly profile: Profile;
  readonly date: string;
  /** Called for each record as it is written. */
  readonly onRecord?: (report: Report, rowId: number | undefined) => void;
}

export interface SubmittedRecord extends Names {
  readonly dcn: string;
  readonly action: Action;
  readonly why: WhySent;
}

/** Gives each record a new DCN. No file is opened until there is a record for it. */
export class ClaimFile {
  private readonly records: SubmittedRecord[] = [];
  private readonly dcns: Generator<string, never>;
  private writer: ReportWriter | undefined;

  constructor(
    private readonly outputs: Outputs,
    private readonly options: ClaimFileOptions,
    usedDcns: ReadonlySet<string>,
  ) {
    this.dcns = unusedDcns(options.date, usedDcns);
  }

  add({ why, deletes, action }: Due, names: Names, report?: Report, rowId?: number): void {
    const { name, profile, date, onRecord } = this.options;
    const write = (source: Report, as: Action): void => {
      const dcn = this.dcns.next().value;
      const record = outgoing(source, as, dcn);
      this.writer ??= createCmsWriter(this.outputs.open(name), { rreId: profile.rreId, date });
      this.writer.add(record);
      onRecord?.(record, rowId);
      this.records.push({ dcn, action: as, why, ...names });
    };
    for (const { version } of deletes) write(version.report(), "delete");
    if (action && report) write(report, action);
  }

  finish(): { records: SubmittedRecord[]; written: WrittenFile[] } {
    const { records, writer, options } = this;
    return { records, written: writer ? [{ name: options.name, ...writer.finish() }] : [] };
  }
}

const DCN = detailLayouts.current.field("dcn");

/** DCNs made of the file's date and a running number, without those in `used`. */
function* unusedDcns(date: string, used: ReadonlySet<string>): Generator<string, never> {
  for (let number = 1; ; number++) {
    const dcn = date + String(number).padStart(DCN.length - date.length, "0");
    if (!used.has(dcn)) yield dcn;
  }
}
