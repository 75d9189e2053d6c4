import { strFromU8 } from "fflate";
import type { TextSheet } from "../../audit/text-workbook";
import type { MedicareAnswer } from "../../claimants/answer";
import { possibleItemsOf } from "../../claimants/items";
import { claimantDcn } from "../../claimants/query-file";
import type { ClaimantStatus } from "../../claimants/status";
import { byText } from "../../groups";
import { ACTION_NAMES, showValue } from "../../history/labels";
import type { ReceivedAnswer } from "../../history/pairing";
import { aLayout, prefixLayout, queryDetailLayout, valueOf, type Field } from "../../layouts";
import { aBatchOf } from "../../matching/a-batches";
import { claimantDetails, prefixKeyOf } from "../../matching/claimant";
import { firstDaysByNaic, readProfile, showRreId, type Profile } from "../../reporting/profile";
import { plainNumber } from "../../reports/key";
import { prefixValue } from "../../reports/label";
import { isSensitive, WITHHELD } from "../../reports/privacy";
import type { Steps } from "../../steps";
import { count, dashed, listed } from "../../words";
import { answersIn, rosterOf } from "../claimants/roster";
import { MEDICARE_STANDINGS, medicareStandingOf } from "../claimants/sheet";
import { decisionOf } from "../fill-notes";
import { isSetAside } from "../history/set-aside";
import {
  describePayments,
  describeSending,
  fieldsOf,
  LAST,
  timelineOf,
  type StoredHistory,
} from "../history/timeline";
import { choicesByRow } from "../quarter/row-choices";
import { personOf, sourceFileOf, sourceLineOf, type Row } from "../row";
import { isIntact, type Archive } from "../store/archive";
import { storedReport, storedSource, type StoredVersion } from "../store/store";
import { isImported, madeFilesOf, type StoredFile } from "../store/stored-files";
import { decisionOn, Decisions, describeSubject, type Decision } from "../todo/decisions";
import type { CheckedWorkbook } from "../todo/list";
import { isAboutMatching } from "../todo/row-items";
import type { Claim, Claims } from "./claims";
import { Withholding } from "./withholding";

export interface Evidence {
  readonly name: string;
  readonly sheets: readonly TextSheet[];
  /** "NAIC 12345, claim WC-1001: 9 events and 2 records sent." */
  readonly about: string;
  /** What the workbook never kept, or has lost. The first sheet says it too. */
  readonly gaps: readonly string[];
}

/** What the evidence for any claim is read from. */
export interface EvidenceSources {
  readonly workbook: CheckedWorkbook;
  readonly archive: Archive;
  readonly stored: StoredHistory;
  readonly claims: Claims;
}

interface ClaimEvent {
  /** "" where it was not kept. */
  readonly on: string;
  readonly by?: string;
  readonly claimant?: string;
  readonly what: string;
  readonly details?: string;
  readonly file?: StoredFile;
  readonly line?: number;
  /** Its place within its day, where it has no file to tell that. */
  readonly order?: number;
}

const NOT_KEPT = "Not kept";
const DCN_1 = queryDetailLayout.field("rreDcn1");
const ANSWER_WORDS = { ...MEDICARE_STANDINGS, several: "Several people match", unknown: "" };

/** The workbook for an auditor. It holds no SSN or Medicare ID, and nothing of another claim. */
export function* evidenceOf(sources: EvidenceSources, claim: Claim): Steps<Evidence> {
  const { workbook, archive } = sources;
  const { statuses } = yield* rosterOf(workbook, archive);
  const own = statuses.filter(({ claimant }) =>
    claimant.key.startsWith(`${claim.naic}|${claim.number}|`),
  );
  const dcns = claimantsByDcn(claim, own);
  const answers: [StoredFile, MedicareAnswer][] = [];
  for (const file of workbook.settings.files) {
    if (file.kind !== "queryResponse" && file.kind !== "answers") continue;
    for (const one of yield* answersIn(archive, file))
      if (dcns.has(one.dcn)) answers.push([file, one]);
  }
  return new EvidenceWriter(sources, claim, own, dcns, answers).write();
}

/** A report may name a claimant whom the A records no longer have. */
function claimantsByDcn({ rows }: Claim, statuses: readonly ClaimantStatus[]): Map<string, string> {
  const keys = [
    ...statuses.map(({ claimant }) => claimant.key),
    ...rows.flatMap(({ content }) => (content.isMatched ? prefixKeyOf(content.prefix!) : [])),
  ];
  return new Map(keys.map((key) => [claimantDcn({ key }), key.split("|").at(-1)!]));
}

const claimantOf = ({ content }: Row): string => prefixValue(content.prefix, "claimantNumber");
const shownClaimant = (number = ""): string => number.replace(/^0+(?=\d)/, "");
const sentences = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(" ");

class EvidenceWriter {
  private readonly hide: Withholding;
  private readonly profile: Profile | undefined;
  /** Oldest first. */
  private readonly records: StoredVersion[];
  private readonly sent: StoredVersion[];
  private readonly decisions: Decision[];

  constructor(
    private readonly sources: EvidenceSources,
    private readonly claim: Claim,
    private readonly statuses: readonly ClaimantStatus[],
    private readonly dcns: ReadonlyMap<string, string>,
    private readonly answers: readonly [StoredFile, MedicareAnswer][],
  ) {
    const { workbook, claims } = sources;
    this.profile = readProfile(workbook.settings.profile ?? {}, "claims").profile;
    this.records = [...claim.records.keys()].sort(
      (a, b) => byText(dayOf(a), dayOf(b)) || a.storedFile.id - b.storedFile.id || a.line - b.line,
    );
    this.sent = this.records.filter((one) => one.storedFile.origin === "made" || this.isOurs(one));
    const medicareIds = [
      ...answers.map(([, { medicareId }]) => medicareId),
      ...this.records.map((one) => this.answerTo(one)?.appliedMedicareId ?? ""),
    ];
    const rreId = this.rreId;
    this.hide = new Withholding(workbook.book, claims, claim, { statuses, medicareIds, rreId });
    this.decisions = Decisions.of(workbook.settings).all.filter((one) => this.isAbout(one));
  }

  write(): Evidence {
    const { claims, workbook } = this.sources;
    const events = [
      ...this.aRecordEvents(),
      ...this.recordEvents(),
      ...this.queryEvents(),
      ...this.rowEvents(),
      ...this.decisionEvents(),
    ].sort((a, b) => byText(a.on, b.on) || orderOf(a) - orderOf(b));
    const gaps = this.gaps(events);
    const title = this.hide.known(claims.describe(this.claim));
    const others = [this.eventSheet(events), ...this.sentSheets()].map((sheet) => ({
      ...sheet,
      intro: [`${sheet.name}: ${title}`, ...(sheet.intro ?? [])],
    }));
    const number = this.hide.known(this.claim.number);
    const words = [this.claim.naic, number === this.claim.number && number, workbook.today];
    return {
      name: `${["evidence", ...words]
        .filter(Boolean)
        .join("-")
        .replace(/[^\w-]+/g, "_")}.xlsx`,
      sheets: [this.claimSheet(title, gaps), ...others],
      about: `${title}: ${count(events.length, "event")} and ${count(this.sent.length, "record")} made or sent.`,
      gaps,
    };
  }

  private get rreId(): string {
    return this.profile ? showRreId(this.profile.rreId) : "";
  }

  private get firstDay(): string {
    const { profile, claim } = this;
    return (profile && (firstDaysByNaic(profile).get(claim.naic) ?? profile.reportsFrom)) ?? "";
  }

  /** An imported file that this RRE had sent from another system. */
  private isOurs({ submission: { kind, rreId } }: StoredVersion): boolean {
    return kind === "cms" && rreId !== "" && rreId === this.rreId;
  }

  private answerTo(version: StoredVersion): ReceivedAnswer | undefined {
    const { ownAnswers, imported } = this.sources.stored;
    return ownAnswers.get(version) ?? imported.answers.get(version);
  }

  private importedFile(name: string): StoredFile | undefined {
    return this.sources.workbook.settings.files.find((one) => isImported(one) && one.name === name);
  }

  private isAbout(decision: Decision): boolean {
    const { claim, sources } = this;
    const { kind, rowId, naic, about, insolventClaimNumber: number } = decision;
    const isWithheld = number.includes(WITHHELD);
    if (naic && !isWithheld) return naic === claim.naic && number.toUpperCase() === claim.number;
    if (rowId) {
      const ofRow = sources.claims.ofRow(rowId);
      return ofRow ? ofRow === claim : this.records.some((one) => one.rowId === rowId);
    }
    if (isWithheld) {
      // Claims whose numbers are withheld differ only in the facts that were decided on.
      const items = this.statuses.flatMap(possibleItemsOf);
      return items.some((one) => decisionOn(one, "", decision.made).checksum === decision.checksum);
    }
    if (number) {
      const isSent = this.sent.some(
        ({ key }) => plainNumber(key.claimNumber) === plainNumber(number),
      );
      return isSent && sources.claims.fitting(number).length === 1;
    }
    return kind === "first-day" || this.sent.some(({ storedFile }) => storedFile.name === about);
  }

  private aRecordEvents(): ClaimEvent[] {
    const events = new Map<string, ClaimEvent>();
    for (const row of this.claim.aRows) {
      const value = (key: string): string => valueOf(row.content.text, aLayout.field(key));
      const [name, claimant] = [sourceFileOf(row), value("claimantNumber")];
      const key = [name, claimant, value("recordType")].join("|");
      if (events.has(key)) continue;
      const file = this.importedFile(name);
      const line = sourceLineOf(row);
      const header = file?.headers.findLast((one) => one.line < line);
      const { date, from } = aBatchOf(header?.text);
      const record = value("recordType") === "E" ? "E record (the claim is closed)" : "A record";
      events.set(key, {
        ...{ on: file?.storedOn ?? "", by: file?.by, claimant, file, line },
        what: `${record} ${name ? "imported" : "entered in the workbook"}`,
        details: date && `The batch is dated ${dashed(date)}${from && `, from ${from}`}.`,
      });
    }
    return [...events.values()];
  }

  private recordEvents(): ClaimEvent[] {
    return this.records.flatMap((version) => {
      const { storedFile: file, submission, line, action } = version;
      const { date, rreId, batch } = submission;
      const claimant = this.claim.records.get(version);
      const number = this.sent.indexOf(version) + 1;
      const kind = submission.isExport
        ? "Report"
        : file.kind === "m"
          ? "M record"
          : "Section 111 record";
      const isMade = file.origin === "made";
      const from = rreId ? `, under RRE ID ${rreId}` : batch?.from ? `, from ${batch.from}` : "";
      const record: ClaimEvent = {
        ...{ on: file.storedOn, by: file.by, claimant, file, line },
        what: isMade ? `${kind} made for ${file.addressee || "its fund"}` : `${kind} imported`,
        details: sentences(
          `${ACTION_NAMES[action]}: ${describePayments(storedReport(version))}.`,
          isMade ? describeSending(file) : date && `The file is dated ${dashed(date)}${from}.`,
          file.replacedBy && "A corrected file took its place.",
          number > 0 && `It is record ${number} on the next sheets.`,
        ),
      };
      const answer = this.answerTo(version);
      if (!answer) return [record];
      const response = this.importedFile(answer.response.file);
      const loaded: ClaimEvent = {
        ...{ on: response?.storedOn ?? "", by: response?.by, claimant, file: response },
        line: answer.response.line,
        what: `CMS's answer${number > 0 ? ` to record ${number}` : ""} loaded`,
        details: sentences(
          describeDisposition(answer),
          answer.date && `The response is dated ${dashed(answer.date)}.`,
        ),
      };
      return [record, loaded];
    });
  }

  private queryEvents(): ClaimEvent[] {
    const { workbook, archive } = this.sources;
    const queries = madeFilesOf(workbook.settings).filter(
      ({ kind, holds, blocks }) =>
        kind === "query" && holds === "bytes" && isIntact(archive, blocks),
    );
    const asked = queries.flatMap((file) =>
      strFromU8(storedSource(archive, file).read(0, file.size), true)
        .split("\r\n")
        .flatMap((text, at): ClaimEvent[] => {
          const claimant = text.length > DCN_1.from && this.dcns.get(valueOf(text, DCN_1));
          if (!claimant) return [];
          const facts = { on: file.storedOn, by: file.by, claimant, file, line: at + 1 };
          return [{ ...facts, what: "Query made for CMS", details: describeSending(file) }];
        }),
    );
    const answered = this.answers.map(([file, answer]): ClaimEvent => {
      const { source, medicare, isClosed, date, line, dcn } = answer;
      const what = {
        cms: `CMS's answer to the query of ${dashed(date)} loaded`,
        list: `List loaded, with an answer of ${dashed(date)}`,
        hand: "Marked by hand",
      }[source];
      const details = sentences(
        ANSWER_WORDS[medicare] && `${ANSWER_WORDS[medicare]}.`,
        isClosed !== undefined && `The claim is ${isClosed ? "closed" : "open"}.`,
      );
      // A list is stored as a JSON file of its answers, and each answer has the list's own name.
      const named = { ...file, name: source === "cms" ? file.name : answer.file };
      const claimant = this.dcns.get(dcn);
      return { on: file.storedOn, by: file.by, claimant, what, details, file: named, line };
    });
    return [...asked, ...answered];
  }

  /**
   * The changes to the rows. They name fields but no values, as an earlier value may be another
   * claim's.
   */
  private rowEvents(): ClaimEvent[] {
    const { workbook, stored } = this.sources;
    const choices = choicesByRow(workbook.settings.takenOver);
    return this.claim.rows.flatMap((row) => {
      const claimant = claimantOf(row);
      const events = timelineOf(workbook, row, stored).flatMap(
        ({ heading, facts, changes, changed }): ClaimEvent[] => {
          if (!changed) return [];
          const fields = listed([...new Set(changes.map(({ name }) => name))], "and");
          const details = sentences(changed.isTyped && facts[0], fields && `Changed ${fields}.`);
          return [{ ...changed, claimant, what: this.hide.typed(heading), details }];
        },
      );
      const isDecided = this.decisions.some((one) => one.rowId === row.id && isAboutMatching(one));
      const choice = choices.get(row.id);
      const isRecorded = stored.changesByRowId.get(row.id)?.some(({ isChoice }) => isChoice);
      const undated = [
        !isDecided && isSetAside(row) && "Report set aside",
        !isDecided && row.content.isMatched && decisionOf(row) && "Claimant chosen in Review",
        !isRecorded && choice && (choice === "no" ? "Report left out" : "Report taken over"),
      ];
      return [...events, ...undated.flatMap((what) => (what ? { on: "", claimant, what } : []))];
    });
  }

  private decisionEvents(): ClaimEvent[] {
    return this.decisions.flatMap((decision) => {
      const { made, takenBack, reason, claimantNumber: claimant } = decision;
      const details = `${describeSubject(decision)}. Reason: ${this.hide.typed(reason)}`;
      return [
        { ...made, claimant, what: "Decision", details },
        ...(takenBack ? [{ ...takenBack, claimant, what: "Decision taken back", details }] : []),
      ];
    });
  }

  private gaps(events: readonly ClaimEvent[]): string[] {
    const { workbook, archive } = this.sources;
    const { files } = workbook.settings;
    const mayHoldIt = ({ naic, isWithdrawn }: StoredFile): boolean =>
      !isWithdrawn && (!naic || !this.claim.naic || naic === this.claim.naic);
    const ofReports = files.filter((file) => /^(m|cms|response|query)$/.test(file.kind));
    const named = (some: readonly StoredFile[]): string =>
      listed(
        some.filter(mayHoldIt).map((file) => this.nameOf(file)),
        "and",
      );
    const unkept = named(
      ofReports.filter((one) => one.holds === "nothing" && one.origin !== "audit"),
    );
    const lost = named(files.filter(({ blocks }) => !isIntact(archive, blocks)));
    const abridged = named([
      ...new Set(events.flatMap(({ file }) => (file?.isAbridged ? file : []))),
    ]);
    const isOld = workbook.settings.format < 3 || files.some(isOfEarlierFormat);
    return [
      isOld &&
        "An earlier version of udsm kept part of this workbook. It never kept who did something, " +
          "the day on which a file was sent or an A file was imported, queries, lists, fixes, " +
          "the day of a take-over, or the reasons for decisions.",
      !isOld &&
        events.some(({ on }) => !on) &&
        `The workbook has no day for the events that say "${NOT_KEPT}", such as a row that was typed in.`,
      unkept &&
        `The workbook does not have the records of ${unkept}. This claim may be among them.`,
      abridged &&
        `A closed company's lines were removed from ${abridged}, so line numbers may differ from the original's.`,
      lost &&
        `A hidden sheet was changed, and ${lost} can no longer be read. This claim may be in it.`,
    ].filter((gap): gap is string => Boolean(gap));
  }

  /** A name that udsm gave holds no personal data. Any other may, so that is withheld. */
  private nameOf({ name, origin }: StoredFile): string {
    return origin === "made" ? name : this.hide.typed(name);
  }

  private claimSheet(title: string, gaps: readonly string[]): TextSheet {
    const { claim, hide, statuses } = this;
    const { book, settings, today } = this.sources.workbook;
    const claimants = statuses.map((status) => [
      `Claimant ${shownClaimant(status.claimant.claimantNumber)}`,
      `${hide.shaped(claimantDetails(status.claimant).name)}. ${MEDICARE_STANDINGS[medicareStandingOf(status)]}. ` +
        (status.reports.length > 0 ? `${count(status.reports.length, "report")}.` : "No report.") +
        (status.isClosed ? " The claim is closed." : ""),
    ]);
    const reports = claim.rows.map((row) => [
      sentences(
        "Report as it stands",
        claimantOf(row) && `(claimant ${shownClaimant(claimantOf(row))})`,
      ),
      `${hide.shaped(personOf(book.detail.table, row))}: ${describePayments(book.reportOf(row))}.`,
    ]);
    const otherNumbers = [...claim.numbers].filter((one) => one !== claim.number);
    const rows = [
      ["Company (NAIC)", claim.naic || "None: the reports are not matched to a claimant."],
      ["Claim number", claim.number],
      ["Other claim numbers", otherNumbers.join(", ")],
      ["RRE ID", this.rreId],
      ["First day of reporting", dashed(this.firstDay) || "The workbook's profile gives none."],
      ...claimants,
      ...reports,
      ...gaps.map((gap) => [NOT_KEPT, gap]),
      [
        "Made",
        sentences(
          `On ${dashed(today)}`,
          settings.userName && `by ${hide.typed(settings.userName)}`,
        ),
      ],
    ];
    return {
      name: "Claim",
      intro: [
        `Evidence for ${title}`,
        "It holds names, birth dates and diagnoses. SSNs, Medicare IDs and other claims are withheld.",
      ],
      columns: { Fact: 32, Value: 100 },
      rows: rows.filter(([, value]) => value).map((row) => row.map(hide.known)),
    };
  }

  private eventSheet(events: readonly ClaimEvent[]): TextSheet {
    const { hide } = this;
    return {
      name: "Events",
      columns: { Day: 12, Claimant: 10, Event: 34, Details: 60, File: 36, Line: 7, By: 18 },
      rows: events.map(({ on, claimant, what, details = "", file, line, by = "" }) => [
        dashed(on) || NOT_KEPT,
        shownClaimant(claimant),
        what,
        hide.known(details),
        file ? this.nameOf(file) : "",
        file && line ? String(line) : "",
        hide.typed(by),
      ]),
    };
  }

  private sentSheets(): TextSheet[] {
    const { sent, hide } = this;
    const intro =
      sent.length === 0 ? ["The workbook holds no record that was sent on this claim."] : [];
    const list: TextSheet = {
      name: "Records sent",
      intro,
      columns: {
        ...{ Record: 8, Claimant: 10, To: 7, File: 34, Line: 7, Dated: 12, Sent: 20 },
        ...{ Action: 9, DCN: 17, "It Says": 34, Answer: 40 },
      },
      rows: sent.map((version, at) => {
        const { storedFile: file, line, action, dcn } = version;
        const [answer, isForCms] = [this.answerTo(version), file.kind === "cms"];
        const response =
          answer && `(${hide.typed(answer.response.file)}, line ${answer.response.line})`;
        return [
          String(at + 1),
          shownClaimant(this.claim.records.get(version)),
          isForCms ? "CMS" : file.addressee,
          this.nameOf(file),
          String(line),
          dashed(dayOf(version)),
          file.origin === "made" ? describeSending(file) || NOT_KEPT : "From another system.",
          ACTION_NAMES[action],
          hide.shaped(dcn),
          describePayments(storedReport(version)),
          answer
            ? sentences(describeDisposition(answer), response)
            : sentences(isForCms && !file.isWithdrawn && "The workbook has no answer to it."),
        ];
      }),
    };
    return sent.length === 0 ? [list] : [list, this.fieldSheet()];
  }

  /** One column for each record, so that what changed between them shows. */
  private fieldSheet(): TextSheet {
    const { sent } = this;
    const rows = new Map<string, { part: number; field: Field; values: string[] }>();
    sent.forEach((version, at) => {
      for (const { part, field, new: value } of fieldsOf(storedReport(version))) {
        const key = `${part} ${field.key}`;
        const row = rows.get(key) ?? { part, field, values: sent.map(() => "") };
        rows.set(key, row);
        row.values[at] = this.shownValue(field, value);
      }
    });
    const rankOf = (field: Field): number => (isInPrefix(field) ? -1 / field.no : field.from);
    return {
      name: "Fields as sent",
      columns: { Field: 40, ...Object.fromEntries(sent.map((_, at) => [`Record ${at + 1}`, 26])) },
      rows: [...rows.values()]
        .sort((a, b) => a.part - b.part || rankOf(a.field) - rankOf(b.field))
        .map(({ field, values }) => [field.name, ...values]),
    };
  }

  private shownValue(field: Field, value: string): string {
    if (isSensitive(field)) return WITHHELD;
    const { theirs } = showValue(field, "", value);
    const isFreeText = field.type === "text" && field.holds !== "tin";
    return isFreeText ? this.hide.shaped(theirs) : this.hide.known(theirs);
  }
}

const isInPrefix = (field: Field): boolean => prefixLayout.fields.includes(field);
const dayOf = ({ submission, storedFile }: StoredVersion): string =>
  submission.date || storedFile.storedOn;
const orderOf = ({ order, file }: ClaimEvent): number => order ?? file?.id ?? LAST;

function isOfEarlierFormat({ holds, kind, storedOn, origin, isAbridged }: StoredFile): boolean {
  if (isAbridged) return false;
  return (
    holds === "old-records" ||
    !storedOn ||
    (holds === "nothing" && kind !== "list" && origin !== "audit")
  );
}

function describeDisposition({ disposition, errors, complianceFlags }: ReceivedAnswer): string {
  return [disposition, ...errors, ...complianceFlags]
    .map(({ code, summary }) => `${code}: ${summary.replace(/\.$/, "")}.`)
    .join(" ");
}
