// A model of CMS's side of Section 111. It imports nothing from the product, and spells out its own
// byte positions, so that a mistake in the product cannot hide by being made here too.

/** [first byte from 1, length] */
const DETAIL = {
  dcn: [5, 15],
  action: [20, 1],
  medicareId: [21, 12],
  ssn: [33, 9],
  lastName: [42, 40],
  firstName: [82, 30],
  birthDate: [114, 8],
  incident: [142, 8],
  cause: [160, 7],
  planType: [983, 1],
  tin: [984, 9],
  office: [993, 9],
  policy: [1002, 30],
  claim: [1032, 30],
  orm: [1582, 1],
  ormEnd: [1583, 8],
  tpoc: [1591, 8],
} as const;
const AUXILIARY_TPOC = 1840;

type Key = keyof typeof DETAIL;

/** `skipped` is how many of the record's first bytes the text lacks. */
const raw = (record: string, key: Key, skipped = 0) =>
  record.substr(DETAIL[key][0] - 1 - skipped, DETAIL[key][1]);
export const read = (record: string, key: Key, skipped = 0) => raw(record, key, skipped).trim();

/** The ORM, the end of ORM and the TPOCs in a report's content. */
export function eventsIn(content: string) {
  const date = (text: string) => (Number(text) ? text : "");
  const secondTpoc = content.substr(2200 + AUXILIARY_TPOC - 1 - 19, 8);
  return Object.entries({
    ORM: read(content, "orm", 20) === "Y" && "assumed",
    "end of ORM": date(read(content, "ormEnd", 20)),
    TPOC: date(read(content, "tpoc", 20)),
    "second TPOC": date(secondTpoc),
  }).flatMap(([event, day]) => (day ? `${event} ${day}` : []));
}

/** Someone whom the Social Security Administration knows. */
export interface Person {
  ssn: string;
  medicareId: string;
  /** 51: not on Medicare. 03: on Medicare, but not while covered. DP: several people fit the SSN. */
  refusal?: "51" | "03" | "DP";
  /** Until this day, the answer is 51. */
  joinsOn?: string;
}

export interface Received {
  action: "add" | "delete" | "update";
  dcn: string;
  claim: string;
  key: string;
  /** The detail and its auxiliary, without DCN and Action Type. */
  content: string;
  disposition: string;
  /** The response has no answer to it, whether or not CMS worked through it. */
  isLeftOut: boolean;
}

const ACTIONS = { 0: "add", 1: "delete", 2: "update" } as const;

export function contentOf(detail: string, auxiliary = "") {
  return detail.slice(20) + auxiliary.slice(19);
}

export class CmsModel {
  /** What CMS has accepted, by its key. */
  readonly records = new Map<string, string>();
  /** Whatever a correct sender never does. */
  readonly faults: string[] = [];
  /** The share of records that are rejected, and of those that are left in process. */
  trouble = 0;
  /** The share of records that a response leaves out. */
  omissions = 0;
  /** The keys under which the sender cannot know what CMS holds. */
  private readonly unsure = new Set<string>();
  private readonly dcns = new Set<string>();
  private readonly tins = new Set<string>();

  constructor(
    private readonly rreId: string,
    private readonly people: Person[],
    private readonly random: () => number,
  ) {}

  /** Person, date of incident, plan type, ORM indicator and policy number. */
  keyOf(detail: string) {
    const person = this.personOf(detail);
    const rest = (["incident", "planType", "orm", "policy"] as const).map((k) => read(detail, k));
    return [person?.ssn ?? `unknown ${read(detail, "ssn")}`, ...rest].join("|");
  }

  personOf(detail: string) {
    const medicareId = read(detail, "medicareId");
    return (
      this.people.find((person) => person.medicareId === medicareId) ??
      this.people.find((person) => person.ssn === read(detail, "ssn"))
    );
  }

  receiveTinFile(text: string) {
    for (const record of this.unwrap(text, "NGTH", "NGTT", "NGHPTIN")) {
      if (!record.startsWith(`NGTD${this.rreId}`)) this.faults.push("a TIN record of another RRE");
      if (record.slice(31, 33).includes(" ")) this.faults.push("a TIN record without a name");
      this.tins.add(record.slice(13, 31));
    }
  }

  /** Works through a claim file from the top, and gives the response file. */
  receive(text: string, answeredOn: string) {
    const records = this.unwrap(text, "NGCH", "NGCT", "NGHPCLM");
    const received: Received[] = [];
    const answers: string[] = [];
    records.forEach((record, at) => {
      if (record.startsWith("NGCE")) {
        const repeats = (each = "") => each.slice(4, 19) + each.slice(20, 111);
        const own = record.slice(4, 110);
        if (own !== repeats(records[at - 1])) this.faults.push("an auxiliary without its detail");
        return;
      }
      const next = records[at + 1];
      const content = contentOf(record, next?.startsWith("NGCE") ? next : "");
      const dcn = read(record, "dcn");
      if (dcn === "" || this.dcns.has(dcn)) this.faults.push(`the DCN ${dcn} is not new`);
      this.dcns.add(dcn);
      const action = ACTIONS[Number(read(record, "action")) as 0 | 1 | 2];
      const [key, claim] = [this.keyOf(record), read(record, "claim")];
      const isLeftOut = at > 0 && this.omissions > 0 && this.random() < this.omissions;
      const isSkipped = isLeftOut && this.random() < 0.5;
      const [disposition, error] = isSkipped
        ? [""]
        : this.decide(record, action, content, answeredOn);
      received.push({ action, dcn, claim, key, content, disposition, isLeftOut });
      if (isLeftOut) this.unsure.add(key);
      else answers.push(this.answer(record, disposition, error));
      if (!isLeftOut && /0[12]/.test(disposition)) this.unsure.delete(key);
    });
    const envelope = `${this.rreId}NGHPRSP${answeredOn}`;
    const trailer = `NGRT${envelope}${String(answers.length).padStart(7, "0")}`;
    const lines = [`NGRH${envelope}`, ...answers, trailer];
    return { received, response: lines.map((line) => `${line.padEnd(460)}\r\n`).join("") };
  }

  /** A cause of injury that differs from the one that CMS holds for this claim. */
  anotherCause(claim: string) {
    const held = [...this.records.values()].find((one) => read(one, "claim", 20) === claim);
    return held && read(held, "cause", 20) === "W010XXA" ? "W19XXXA" : "W010XXA";
  }

  private decide(
    record: string,
    action: Received["action"],
    content: string,
    day: string,
  ): [string, string?] {
    const key = this.keyOf(record);
    const held = this.records.get(key);
    const fault = (text: string) => this.unsure.has(key) || this.faults.push(`${key}: ${text}`);
    if (action === "delete" && held !== content) fault("a delete of no record");
    if (action === "update" && held === undefined) fault("nothing to update");
    if (action === "update" && held === content) fault("nothing has changed");
    if (action === "add" && held !== undefined) fault("added twice");

    if (!this.tins.has(raw(record, "tin") + raw(record, "office"))) return ["SP", "TN99"];
    if (this.random() < this.trouble) return ["SP", action === "delete" ? "SP50" : "CI05"];
    if (this.random() < this.trouble / 3) return ["50"];
    const person = this.personOf(record);
    if (!person || day < (person.joinsOn ?? "")) return ["51"];
    const isToldApart = person.refusal === "DP" && read(record, "medicareId") !== "";
    if (person.refusal && !isToldApart) return [person.refusal];
    if (action === "delete" && held === undefined) return ["SP", "SP47"];
    if (action === "delete") this.records.delete(key);
    else this.records.set(key, content);
    const hasSoftError =
      action !== "delete" && this.trouble > 0 && this.random() < this.trouble / 2;
    return [read(record, "orm") === "Y" ? "01" : "02", hasSoftError ? "CI03" : ""];
  }

  private answer(record: string, disposition: string, error = "") {
    const isFound = ["01", "02", "03"].includes(disposition);
    const plan = (["tin", "office", "policy", "claim"] as const).map((key) => raw(record, key));
    const echo = `NGRD${record.slice(4, 121)}${plan.join("")}`;
    const applied = isFound ? this.personOf(record)!.medicareId : "";
    return (echo.padEnd(219) + applied).padEnd(357) + disposition + error;
  }

  private unwrap(text: string, header: string, trailer: string, type: string) {
    const lines = text.split("\r\n");
    if (lines.pop() !== "") this.faults.push("the last line has no line end");
    if (lines.some((line) => line.length !== 2220)) this.faults.push("a line is not 2220 bytes");
    const records = lines.slice(1, -1);
    const envelope = this.rreId + type + lines[0]!.slice(20, 28);
    const count = String(records.length).padStart(7, "0");
    if (lines[0]!.trimEnd() !== header + envelope) this.faults.push("the header is wrong");
    if (lines.at(-1)!.trimEnd() !== trailer + envelope + count) this.faults.push("a wrong trailer");
    return records;
  }
}
