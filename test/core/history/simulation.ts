import { Random } from "../../../src/core/samples/random";
import { submission } from "../../builders/estate";
import { aRecord, auxiliaryOf, detail, prefix, type Texts } from "../../builders/records";
import { udsFile } from "../../cli/office";
import { answerTo, REJECTED, response } from "./records";

const RRES = ["000011111", "000022222"];
const LETTERS = "ACDEFGHJKMNPQRTUVWXY";
const FIRST_NAMES = ["ODESSA", "BRAM", "IRENE", "LOWELL", "MAUDE", "CYRUS", "WILMA"];

export interface SimulatedFile {
  name: string;
  kind: "a" | "cms" | "response";
  lines: string[];
}

/** A report as the insurer's own books have it. */
interface Standing {
  key: Texts;
  records: string[];
  isRejected: boolean;
}

/**
 * Twelve quarters of one estate. The truth is kept by the claim, from what the simulation meant each
 * record to do, and owes nothing to the product's way of telling which report a record is about.
 */
export function simulate(seed: number, claimCount: number) {
  const random = new Random(seed, 0);
  const happened = new Set<string>();
  const claims = Array.from({ length: claimCount }, (_, n) => {
    const letter = (i: number) => LETTERS[Math.floor(n / 20 ** i) % 20];
    // Every seventh is reported under the SSN of the one before, and has no number of her own.
    const isSpouse = n % 7 === 6;
    const ssn = String(512_000_000 + 1117 * (isSpouse ? n - 1 : n));
    const mbi = `1${letter(0)}${letter(1)}4${letter(2)}E5MK73`;
    const person = {
      lastName: `THORN${letter(0).repeat(3)}${letter(1).repeat(3)}`,
      firstName: FIRST_NAMES[n % 7],
      birthDate: `19${30 + (n % 23)}0${1 + (n % 9)}${10 + (n % 17)}`,
      claimNumber: `WC-${1000 + 37 * n}`,
    };
    const numbers = [
      { ssn, medicareId: "" },
      { ssn: "", medicareId: `${ssn}A` },
      { ssn: "", medicareId: mbi },
      { ssn: ssn.slice(4), medicareId: mbi },
    ];
    return {
      person,
      ssn: isSpouse ? "" : ssn,
      numbers: isSpouse ? numbers.slice(0, 1) : numbers,
      rre: n % 2,
      /** The A batch that first has it. A closed claim is in none. */
      batch: n % 10 === 9 ? undefined : n % 5 === 4 ? 2 : 1,
      receiverClaimNumber: `R-${n}`,
      reports: [] as Standing[],
    };
  });

  const files: SimulatedFile[] = [];
  let serial = 0;
  for (let quarter = 0; quarter < 12; quarter++) {
    const outboxes = RRES.map(() => [] as { lines: string[]; answer: string }[]);
    for (const claim of claims) {
      const send = (action: string, key: Texts, isRejected: boolean, rre = claim.rre): Standing => {
        const text = detail({
          ...claim.person,
          ...random.pick(claim.numbers),
          ...key,
          action,
          // Each file numbers its records from 1, so a DCN alone tells nothing.
          dcn: `D${outboxes[rre].length + 1}`,
          contactDepartment: `UNIT ${++serial}`,
          tpocDate1: "20190301",
          tpocAmount1: "00001200000",
        });
        const second = {
          tpocDate2: "20190601",
          tpocAmount2: String(serial * 100).padStart(11, "0"),
        };
        const records =
          action !== "1" && random.percent(20) ? [text, auxiliaryOf(text, second)] : [text];
        outboxes[rre].push({ lines: records, answer: answerTo(text, isRejected ? REJECTED : {}) });
        if (isRejected) happened.add(`rejected action ${action}`);
        return { key, records, isRejected };
      };
      const newKey = () => ({ policyNumber: `POL-${++serial}`, orm: random.pick(["Y", "N"]) });
      const [own] = claim.reports;
      const event = random.pick([
        "update",
        "update",
        "delete",
        "correct",
        "move",
        "rest",
        "rest",
        "rest",
      ]);
      if (!own || own.isRejected) {
        if (!random.percent(50)) continue;
        if (own) happened.add("add corrected");
        claim.reports = [
          send("0", own && random.percent(50) ? own.key : newKey(), random.percent(25)),
        ];
        continue;
      }
      happened.add(event);
      if (event === "update") {
        const update = send("2", own.key, random.percent(25));
        if (!update.isRejected) claim.reports = [update];
      } else if (event === "delete") {
        if (!send("1", own.key, random.percent(40)).isRejected) claim.reports = [];
      } else if (event === "correct") {
        const key = {
          ...own.key,
          ...random.pick([{}, { policyNumber: `POL-${++serial}` }, newKey()]),
        };
        const isDeleteFirst = random.percent(50);
        if (isDeleteFirst) send("1", own.key, false);
        claim.reports = [send("0", key, random.percent(25))];
        if (!isDeleteFirst) send("1", own.key, false);
      } else if (event === "move") {
        claim.reports = [send("0", own.key, false, 1 - claim.rre)];
        send("1", own.key, false);
        claim.rre = 1 - claim.rre;
      }
    }
    const month = `${2020 + (quarter >> 2)}${String(1 + 3 * (quarter % 4)).padStart(2, "0")}`;
    outboxes.forEach((outbox, rre) => {
      if (outbox.length === 0) return;
      const day = (rre + quarter) % 2 === 0 ? 10 : 12;
      const name = `${RRES[rre].slice(4)}-q${quarter + 1}`;
      const records = outbox.flatMap(({ lines }) => lines);
      const answers = outbox.map(({ answer }) => answer);
      files.push(
        {
          name: `${name}.txt`,
          kind: "cms",
          lines: submission(`${month}${day}`, records, RRES[rre]),
        },
        {
          name: `${name}-response.txt`,
          kind: "response",
          lines: response(`${month}28`, answers, RRES[rre]),
        },
      );
    });
  }

  for (const batch of [1, 2, 3]) {
    const rows = claims.flatMap((claim) => {
      const isCorrected = claim.batch < batch && random.percent(30);
      if (claim.batch !== batch && !isCorrected) return [];
      if (isCorrected) claim.receiverClaimNumber = `Z${batch}-${claim.person.claimNumber}`;
      return aRecord({
        insolventClaimNumber: claim.person.claimNumber,
        receiverClaimNumber: claim.receiverClaimNumber,
        claimantName1: claim.person.lastName,
        claimantName2: claim.person.firstName,
        claimantBirthDate: claim.person.birthDate,
        claimantId: claim.ssn,
        claimantIdIndicator: claim.ssn && "S",
        policyNumber: isCorrected ? `NEW-${batch}` : "POL-1",
      });
    });
    const name = `12345AIN01IN1000${batch}20230${batch}15`;
    files.push({ name: `${name}.txt`, kind: "a", lines: udsFile(name, rows) });
  }

  const linesOf = (isClosed: boolean) =>
    claims
      .filter(({ batch }) => (batch === undefined) === isClosed)
      .flatMap(({ person, receiverClaimNumber, reports }) => {
        const lead = isClosed
          ? ""
          : prefix({ insolventClaimNumber: person.claimNumber, receiverClaimNumber });
        return reports.flatMap(({ records }) => records.map((record) => lead + record));
      })
      .sort();
  const shuffled = () =>
    files
      .map((file) => ({ file, at: random.below(1e9) }))
      .sort((a, b) => a.at - b.at)
      .map(({ file }) => file);
  return { files, shuffled, happened, mLines: linesOf(false), leftovers: linesOf(true) };
}
