import { openFiles } from "../../../src/core/files";
import { createMemoryOutputs } from "../../../src/core/files/outputs";
import { recordsInFiles, reportsInFiles } from "../../../src/core/jobs/file-source";
import { submit, type SubmitOptions } from "../../../src/core/jobs/submit";
import { buildRecord, detailLayouts, responseLayout, textOf } from "../../../src/core/layouts";
import { readProfile } from "../../../src/core/reporting/profile";
import { readCorrespondence, type Correspondence } from "../../../src/core/reporting/sent";
import { createCollectingGate } from "../../../src/core/reports/gate";
import { bytesSource } from "../../../src/core/source";
import { runToEnd } from "../../../src/core/steps";
import { lines } from "../../cli/office";
import { PROFILE } from "./fund-year";

const DETAIL = detailLayouts.current;
const open = (name: string, text: string) =>
  text === "" ? [] : openFiles(bytesSource(name, Buffer.from(text, "latin1")));

/** A reporter that runs the job `submit` itself, and keeps its files in memory. */
export class Rre {
  today = "20250301";
  private files: { name: string; text: string }[] = [];
  private earlier: Correspondence | undefined;
  private serial = 0;

  constructor(public profile: Record<string, string> = {}) {}

  /** Works out the next file, without keeping it. M lines come with their line ends, or get them. */
  look(mLines: string[] | string, options: Partial<SubmitOptions> = {}) {
    const gate = createCollectingGate({ force: true });
    const of = (id: string) =>
      this.files.flatMap(({ name, text }) => (text.startsWith(id) ? open(name, text) : []));
    this.earlier ??= runToEnd(
      readCorrespondence(reportsInFiles(of("NGC")), recordsInFiles(of("NGR")), gate),
    );
    const outputs = createMemoryOutputs();
    const name = `q${this.serial + 1}.txt`;
    const result = runToEnd(
      submit(
        reportsInFiles(open("m.txt", typeof mLines === "string" ? mLines : lines(mLines))),
        this.earlier,
        {
          ...{ name, date: this.today, firstAction: "add", choiceOf: () => "yes" },
          profile: readProfile({ ...PROFILE, ...this.profile }, "claims").profile!,
          where: ({ line }) => `line ${line}`,
          ...options,
        },
        outputs,
        { gate, today: this.today },
      ),
    );
    const text = Buffer.concat(outputs.files.get(name) ?? []).toString("latin1");
    return {
      ...{ result, name, text, problems: gate.findings.problems },
      records: text.split("\r\n").slice(1, -2),
      sent: result.records.map((one) => `${one.action} ${one.why} ${one.insolventClaimNumber}`),
      notSent: result.notSent.map((one) => `${one.why} ${one.insolventClaimNumber}`),
      open: result.open.map((one) => `${one.kind} ${one.insolventClaimNumber}`.trim()),
      deadlines: result.deadlines.map((one) => `${one.event} ${one.date} ${one.daysLeft}`),
    };
  }

  send(mLines: string[], options: Partial<SubmitOptions> = {}) {
    const made = this.look(mLines, options);
    if (made.text) this.keep(made.text, "q");
    return made;
  }

  /** Sends, and takes CMS's answers in order, such as "SP CI05". "" leaves a record out; "01" is the default. */
  exchange(mLines: string[], ...answers: string[]) {
    const made = this.send(mLines);
    this.keep(this.responseTo(made.records, answers));
    return made;
  }

  responseTo(records: string[], answers: string[] = []) {
    const body = records
      .filter((record) => record.startsWith("NGCD"))
      .flatMap((record, at) => {
        const [disposition, error1 = ""] = (answers[at] ?? "01").split(" ");
        const echo = responseLayout.fields.flatMap(({ key, type }) =>
          type !== "reserved" && DETAIL.find(key) ? [[key, textOf(record, DETAIL.field(key))]] : [],
        );
        const texts = { ...Object.fromEntries(echo), recordId: "NGRD", disposition, error1 };
        return disposition ? buildRecord(responseLayout, texts) : [];
      });
    const envelope = `000077777NGHPRSP${this.today}`;
    const trailer = `NGRT${envelope}${String(body.length).padStart(7, "0")}`;
    return lines([`NGRH${envelope}`, ...body, trailer].map((line) => line.padEnd(460)));
  }

  keep(text: string, initial = "r") {
    this.files.push({ name: `${initial}${++this.serial}.txt`, text });
    this.earlier = undefined;
  }

  withdraw(name: string) {
    this.files = this.files.filter((file) => file.name !== name);
    this.earlier = undefined;
  }
}
