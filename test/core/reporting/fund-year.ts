import { Random } from "../../../src/core/samples/random";
import { auxiliaryOf, detail, prefix, type Texts } from "../../builders/records";
import { CmsModel, contentOf, eventsIn, read, type Person, type Received } from "./cms-model";

export const PROFILE = {
  rreId: "77777",
  tin: "361234567",
  reportsFrom: "2025-01-01",
  contactDepartment: "CLAIMS",
  contactPhone: "3125550100",
  name: "EXAMPLE GUARANTY FUND",
  address1: "1 MAIN ST",
  city: "CHICAGO",
  state: "IL",
  zip: "60601",
};

const AS_THE_FUND = {
  planTin: "361234567",
  contactDepartment: "CLAIMS",
  contactPhone: "3125550100",
};

/** One report, as the fund has typed it. Only the simulation knows whose it really is. */
export interface Claim {
  readonly number: string;
  readonly texts: Texts;
  readonly auxiliary?: Texts;
  readonly person: Person;
  readonly isHistory: boolean;
  isRemoved?: boolean;
}

type Listed = { insolventClaimNumber: string } & Partial<
  Record<"action" | "why" | "kind" | "message", string>
>;

/** What the product says, as `udsm submit --json` does. */
export type Standing = Record<"records" | "notSent" | "open", readonly Listed[]>;

/** The product as the fund's coordinator uses it: by the command or in the pane. */
export interface Coordinator {
  setDay(date: string): Promise<void>;
  add(claims: Claim[]): Promise<void>;
  edit(claim: Claim, texts: Texts): Promise<void>;
  remove(claim: Claim): Promise<void>;
  /** All the removed reports that are on the list. Without it, each is added again. */
  bringBack?(): Promise<void>;
  look(): Promise<Standing>;
  /** Works down the items that only the pane has, such as taking over new reports. */
  tidy(): Promise<void>;
  tinFile(): Promise<string>;
  /** Undefined where no file is made. */
  submit(): Promise<{ name: string; text: string } | undefined>;
  withdraw(name: string): Promise<void>;
  load(response: string): Promise<void>;
}

export function mLinesOf({ number, texts, auxiliary }: Claim) {
  const lead = prefix({ insolventClaimNumber: number, fundClaimNumber: `F${number}` });
  const record = detail(texts);
  return [record, ...(auxiliary ? [auxiliaryOf(record, auxiliary)] : [])].map(
    (each) => lead + each,
  );
}

const QUARTERS = ["2025", "2026", "2027"].flatMap((year) =>
  ["02", "05", "08", "11"].map((month) => year + month),
);
const CALM_FROM = 9;
const SETTLED = { planType: "L", orm: "N", tpocAmount1: "00002500000" };

export const ALL_THAT_CAN_HAPPEN = [
  ...["add", "update", "delete", "01", "02", "03", "50", "51", "DP", "SP"],
  ...["file lost", "response lost", "partial"],
  ...["rejected", "soft-error", "several-matches", "out-of-step", "no-answer", "missing"],
];

/** A file whose response the fund does not have. Without `response`, it never reached CMS. */
interface Unanswered {
  readonly name: string;
  readonly quarter: number;
  readonly claims: string[];
  readonly response?: string;
  readonly received: Received[];
}

/**
 * Nine quarters of settlements, slips, later batches and lost or partial responses, then three in
 * which the coordinator catches up. After every step, nothing that CMS should know is unaccounted
 * for. Gives all that came up, so that a test can see that its seed is worth playing.
 */
export async function playQuarters(coordinator: Coordinator, seed: number, size: number) {
  const random = new Random(seed, 0);
  const people: Person[] = [];
  const cms = new CmsModel("000077777", people, () => random.below(1000) / 1000);
  const claims: Claim[] = [];
  const unanswered = new Set<Unanswered>();
  /** The records whose answers the fund has loaded. */
  const answered: Received[] = [];
  /** What happened, for the message of a failure. */
  const story: string[] = [];
  const seen = new Set<string>();
  let today = "";
  let quarter = 0;
  let standing: Standing;

  function newClaim(): Claim {
    const n = claims.length;
    const person: Person = {
      ssn: String(512_000_000 + n),
      medicareId: `4TK7QW2HN${String(n).padStart(2, "0")}`,
      refusal: ({ 3: "51", 9: "03", 7: "DP" } as const)[n % 12],
      joinsOn: n % 6 === 2 || n % 6 === 5 ? `${random.pick(QUARTERS.slice(1, 7))}01` : undefined,
    };
    people.push(person);
    const number = `WC-${1000 + n}`;
    const isHistory = quarter === 0 && n % 8 === 6;
    const isSettled = !isHistory && n % 3 === 1;
    const texts = {
      ...{ dcn: `D${n}`, claimNumber: number, ssn: person.ssn, medicareId: "" },
      ...(n % 5 === 0 && !person.joinsOn && { medicareId: person.medicareId }),
      ...(isHistory && { ...SETTLED, tpocDate1: "20230301" }),
      ...(isSettled && { ...SETTLED, tpocDate1: "20250110" }),
      ...(n % 12 === 11 && { planType: "L", orm: "N" }),
    };
    const hasTwo = isSettled && n % 12 === 1;
    const auxiliary = hasTwo ? { tpocDate2: "20250120", tpocAmount2: "00000100000" } : undefined;
    claims.push({ number, texts, auxiliary, person, isHistory });
    return claims.at(-1)!;
  }

  function newsOf({ texts, auxiliary }: Claim): Texts {
    const day = `${QUARTERS[quarter]}01`;
    const settlement = { tpocDate1: day, tpocAmount1: "00025000000" };
    const isOpen = texts.orm !== "N" && !texts.ormTerminationDate;
    // Few values, so that a correction is often taken back later.
    return random.pick<() => Texts>([
      () => (texts.tpocDate1 ? { tpocAmount1: "00003000000" } : settlement),
      () => (isOpen ? { ...settlement, ormTerminationDate: day } : {}),
      () => (isOpen ? { ormTerminationDate: day } : texts.tpocDate1 ? {} : settlement),
      () => ({ diagnosis2: random.pick(["S8001XA", "S46011A", ""]) }),
      () => ({ cmsIncidentDate: random.pick(["20140612", "20140613"]) }),
      () => ({ policyNumber: random.pick(["POL-48213", "POL-48231"]) }),
      () => ({ planType: random.pick(["E", "L"]) }),
      () => (auxiliary ? {} : { ssn: `6${texts.ssn.slice(1)}` }),
      () => (random.percent(25) ? { action: "1" } : {}),
    ])();
  }

  const isOwed = ({ isHistory, texts }: Claim) => !isHistory && texts.action !== "1";
  const wanted = ({ texts, auxiliary }: Claim) => {
    const record = detail({ ...texts, ...AS_THE_FUND });
    return { record, content: contentOf(record, auxiliary && auxiliaryOf(record, auxiliary)) };
  };
  const answersTo = ({ number }: Claim) =>
    answered.filter(({ claim, action }) => claim === number && action !== "delete");
  const needsNoReport = ({ disposition }: Received) => ["51", "03"].includes(disposition);

  const heldOf = (number: string) =>
    [...cms.records.values()].filter((one) => read(one, "claim", 20) === number);
  const storyOf = (number: string) => story.filter((line) => line.includes(number)).join("\n");

  async function step(work: Promise<unknown>) {
    await work;
    const { records, notSent, open } = (standing = await coordinator.look());
    const claimOf = ({ insolventClaimNumber }: Listed) => insolventClaimNumber;
    const due = records.filter(({ action }) => action !== "delete").map(claimOf);
    const waiting = notSent.filter(({ why }) => why === "waiting").map(claimOf);
    for (const { kind } of open) seen.add(kind);
    const lost = claims.filter(isOwed).flatMap((claim) => {
      const { number } = claim;
      const kinds = open.filter((item) => claimOf(item) === number).map(({ kind }) => kind);
      const files = [...unanswered].filter((file) => file.claims.includes(number));
      const isOverdue = files.some((file) => file.quarter < quarter);
      if (waiting.includes(number) && files.length === 0) return `${number} waits for nothing`;
      if (waiting.includes(number) && !isOverdue) return [];
      // Neither of these says anything of the report's events.
      const isListed = kinds.some((kind) => kind !== "soft-error" && kind !== "medicare-id");
      if (due.includes(number) || isListed) return [];

      const held = heldOf(number);
      // 51 is no answer about someone whom CMS has accepted before.
      const wasAccepted = answersTo(claim).some(({ disposition }) => /0[12]/.test(disposition));
      const refused = wasAccepted ? [] : answersTo(claim).filter(needsNoReport);
      const told = [...held, ...refused.map(({ content }) => content)].flatMap(eventsIn);
      return eventsIn(wanted(claim).content)
        .filter((event) => !told.includes(event))
        .map((event) => `${number}: ${event}, after ${storyOf(number)}`);
    });
    const faults = cms.faults.map((fault) => {
      const claim = claims.find(({ person }) => fault.includes(person.ssn.slice(1)));
      return claim ? `${fault}, after ${storyOf(claim.number)}` : fault;
    });
    expect({ seed, today, lost, faults }).toEqual({ seed, today, lost: [], faults: [] });
  }

  async function edit(claim: Claim, texts: Texts) {
    story.push(`${today} ${claim.number} ${JSON.stringify(texts)}`);
    Object.assign(claim.texts, texts);
    await step(coordinator.edit(claim, texts));
  }

  async function setDay(day: string) {
    today = QUARTERS[quarter] + day;
    await step(coordinator.setDay(today));
  }

  async function load(file: Unanswered) {
    unanswered.delete(file);
    answered.push(...file.received.filter(({ isLeftOut }) => !isLeftOut));
    story.push(`${today} ${file.response ? "loaded" : "withdrew"} ${file.name}: ${file.claims}`);
    await step(file.response ? coordinator.load(file.response) : coordinator.withdraw(file.name));
  }

  /** Does what the list says, and nothing that it does not. */
  async function workDown() {
    await step(coordinator.tidy());
    await correct();
    for (const file of unanswered) {
      const { open } = standing;
      if (open.some((item) => item.kind === "no-answer" && item.message.includes(file.name))) {
        await load(file);
      }
    }
    await correct();
    await step(coordinator.tidy());
  }

  async function correct() {
    for (const { kind, insolventClaimNumber: number } of standing.open) {
      const claim = claims.find((each) => each.number === number);
      if (!claim) continue;
      const { person } = claim;
      if (claim.isRemoved) {
        claim.isRemoved = false;
        await step(coordinator.bringBack?.() ?? coordinator.add([claim]));
      } else if (kind === "out-of-step") await edit(claim, { ssn: person.ssn });
      else if (kind === "several-matches") await edit(claim, { medicareId: person.medicareId });
      else if (kind === "soft-error") await edit(claim, { cause: cms.anotherCause(number) });
    }
  }

  async function exchange(isCalm: boolean) {
    const made = await coordinator.submit();
    if (!made) return [];
    const fate = isCalm
      ? ""
      : random.pick(["file lost", "response lost", "partial", "partial", "", ""]);
    const sent = made.text.split("\r\n").filter((line) => line.startsWith("NGCD"));
    cms.omissions = fate === "partial" ? 0.3 : 0;
    const file: Unanswered = {
      ...{ name: made.name, quarter, claims: sent.map((line) => read(line, "claim")) },
      ...(fate === "file lost"
        ? { received: [] }
        : cms.receive(made.text, `${QUARTERS[quarter]}25`)),
    };
    seen.add(fate);
    for (const { claim, action, key, disposition, isLeftOut } of file.received) {
      seen.add(action).add(disposition);
      story.push(
        `${today} ${claim} ${action} ${key} ${disposition} ${isLeftOut ? "left out" : fate}`,
      );
    }
    unanswered.add(file);
    await step(Promise.resolve());
    await setDay("26");
    if (!fate.endsWith("lost")) await load(file);
    return file.claims;
  }

  for (; quarter < QUARTERS.length; quarter++) {
    const isCalm = quarter >= CALM_FROM;
    cms.trouble = isCalm ? 0 : 0.15;
    await setDay("15");
    for (const claim of isCalm || quarter === 0 ? [] : claims) {
      if (isOwed(claim) && !claim.isRemoved && random.percent(30)) await edit(claim, newsOf(claim));
    }
    const batch = Array.from({ length: isCalm ? 0 : quarter === 0 ? size : quarter % 2 }, newClaim);
    if (batch.length > 0) await step(coordinator.add(batch));
    if (isCalm || quarter === 0 || random.percent(60)) await workDown();
    // The first file goes without the TIN reference file, so all of it comes back.
    if (quarter === 1) cms.receiveTinFile(await coordinator.tinFile());
    const sent = await exchange(isCalm);
    // A row that is deleted by mistake. Of one that was never sent, udsm could know nothing.
    const picked = random.pick(sent);
    const slip = claims.find(({ number }) => number === picked);
    if (
      slip &&
      !isCalm &&
      isOwed(slip) &&
      !slip.auxiliary &&
      !slip.isRemoved &&
      random.percent(50)
    ) {
      slip.isRemoved = true;
      story.push(`${today} ${slip.number} removed`);
      await step(coordinator.remove(slip));
    }
  }

  await workDown();
  const left = standing.open.map((item) => `${item.message} ${storyOf(item.insolventClaimNumber)}`);
  // CMS holds each report as it stands and nothing else, or has said that it needs none.
  const wrong = claims.flatMap((claim) => {
    const { number, person, texts } = claim;
    const last = answersTo(claim).at(-1);
    const isOpen = texts.orm !== "N" && !texts.ormTerminationDate;
    const hasJoined = person.joinsOn && texts.ssn === person.ssn && isOpen && !claim.isRemoved;
    const isNeeded = isOwed(claim) && (hasJoined || (last && !needsNoReport(last)));
    const held = heldOf(number);
    const isRight = isOwed(claim) && held.length === 1 && held[0] === wanted(claim).content;
    return isRight || (!isNeeded && held.length === 0) ? [] : storyOf(number);
  });
  expect({ seed, left, wrong }).toEqual({ seed, left: [], wrong: [] });
  return [...seen];
}
