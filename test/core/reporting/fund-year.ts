import { Random } from "../../../src/core/samples/random";
import { auxiliaryOf, detail, prefix, type Texts } from "../../builders/records";
import { CmsModel, contentOf, read, type Person, type Received } from "./cms-model";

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

/** One report in the fund's claims system. */
export interface Claim {
  readonly number: string;
  readonly texts: Texts;
  readonly auxiliary?: Texts;
  readonly isHistory: boolean;
}

/** The product as the fund's coordinator uses it: by the command or in the pane. */
export interface Coordinator {
  add(claims: Claim[]): Promise<void>;
  edit(claim: Claim, texts: Texts): Promise<void>;
  /** Removes the report, and gives her word that CMS is to delete it. */
  remove(claim: Claim): Promise<void>;
  tinFile(): Promise<string>;
  /** Undefined where no file is made. */
  submit(date: string): Promise<string | undefined>;
  withdraw(): Promise<void>;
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
  ["0215", "0515", "0815", "1115"].map((day) => year + day),
);

/**
 * Eight quarters of edits, rejections and late answers, then calm ones in which CMS accepts all.
 * Each file is compared with what the model of CMS says was due.
 */
export async function playQuarters(coordinator: Coordinator, seed: number, size: number) {
  const random = new Random(seed, 0);
  const people: Person[] = [];
  const cms = new CmsModel("000077777", people, () => random.below(1000) / 1000);
  const claims = new Set<Claim>();
  const seen = new Set<string>();
  let serial = 0;

  function newPerson(refusal?: Person["refusal"]) {
    const n = people.length;
    const medicareId = `4TK${Math.floor(n / 100)}QW2HN${String(n % 100).padStart(2, "0")}`;
    people.push({ ssn: String(512_000_000 + n), medicareId, refusal });
    return { ssn: people[n].ssn, medicareId: random.percent(50) ? medicareId : "" };
  }

  function newClaim(isFirstQuarter: boolean): Claim {
    const n = serial++;
    const number = `WC-${1000 + n}`;
    const refusal = ({ 3: "51", 5: "03", 7: "DP" } as const)[n % 12];
    const isHistory = isFirstQuarter && n % 8 === 6;
    const settled = { planType: "L", orm: "N", tpocAmount1: "00002500000" };
    const texts = {
      ...{ dcn: `D${n}`, claimNumber: number, ...newPerson(refusal) },
      ...(isHistory && { ...settled, tpocDate1: "20230301" }),
      ...(!isHistory && n % 3 === 1 && { ...settled, tpocDate1: "20250110" }),
    };
    const hasTwo = !isHistory && n % 6 === 1;
    const auxiliary = hasTwo ? { tpocDate2: "20250120", tpocAmount2: "00000100000" } : undefined;
    return { number, texts, auxiliary, isHistory };
  }

  function editOf({ texts, auxiliary }: Claim): Texts {
    // Few values, so that a correction is often taken back later.
    const person = cms.personOf(detail(texts))!;
    return random.pick<() => Texts>([
      () => ({ diagnosis2: random.pick(["S8001XA", "S46011A", ""]) }),
      () => ({ cmsIncidentDate: random.pick(["20140612", "20140613", "20140712"]) }),
      () => ({ cmsIncidentDate: random.pick(["20140612", "20140613"]), venueState: "IL" }),
      () => ({ policyNumber: random.pick(["POL-48213", "POL-48231"]) }),
      () => ({ planType: random.pick(["E", "L"]) }),
      () => (texts.orm === "N" ? {} : { ormTerminationDate: random.pick(["20250201", ""]) }),
      () => (auxiliary ? {} : { medicareId: person.medicareId }),
      () => (auxiliary ? {} : newPerson()),
      () => (random.percent(40) ? { action: "1" } : {}),
    ])();
  }

  const wanted = (claim: Claim) => {
    const record = detail({ ...claim.texts, ...AS_THE_FUND });
    const content = contentOf(record, claim.auxiliary && auxiliaryOf(record, claim.auxiliary));
    return { claim, record, content, key: cms.keyOf(record) };
  };
  const live = () =>
    [...claims].filter(({ isHistory, texts }) => !isHistory && texts.action !== "1").map(wanted);
  const lastOf = new Map<string, Received>();

  /** By the table of rules, from what the model holds. */
  function due(date: string) {
    const keys = new Set(live().map(({ key }) => key));
    const deletes = [...cms.records.keys()].filter((key) => !keys.has(key));
    const others = live().flatMap(({ claim, record, content, key }) => {
      if (cms.records.has(key)) return cms.records.get(key) === content ? [] : `update ${key}`;
      const last = lastOf.get(claim.number);
      const isOpen =
        read(record, "orm") === "Y" && read(record, "ormEnd") < "1"
          ? true
          : read(record, "ormEnd") >= date;
      const isSamePerson = last?.content.slice(0, 101) === content.slice(0, 101);
      const isRefused = ["51", "03", "DP"].includes(last?.disposition ?? "");
      return isRefused && !isOpen && isSamePerson ? [] : `add ${key}`;
    });
    return [...deletes.map((key) => `delete ${key}`), ...others].sort();
  }

  for (const [quarter, date] of QUARTERS.slice(0, 10).entries()) {
    const isCalm = quarter >= 8;
    cms.trouble = isCalm ? 0 : 0.25;
    for (const claim of isCalm || quarter === 0 ? [] : [...claims]) {
      if (claim.isHistory || claim.texts.action === "1" || !random.percent(35)) continue;
      if (random.percent(4)) {
        claims.delete(claim);
        await coordinator.remove(claim);
        continue;
      }
      const texts = editOf(claim);
      Object.assign(claim.texts, texts);
      await coordinator.edit(claim, texts);
    }
    const added = Array.from({ length: isCalm ? 0 : quarter === 0 ? size : quarter % 2 }, () =>
      newClaim(quarter === 0),
    );
    for (const claim of added) claims.add(claim);
    if (added.length > 0) await coordinator.add(added);
    // The first file goes without the TIN reference file, so all of it comes back.
    if (quarter === 1) cms.receiveTinFile(await coordinator.tinFile());
    if (quarter === 3 && (await coordinator.submit(date))) await coordinator.withdraw();

    const expected = due(date);
    const file = await coordinator.submit(date);
    const { received = [], response = "" } = file ? cms.receive(file, date) : {};
    expect({ date, sent: received.map(({ action, key }) => `${action} ${key}`).sort() }).toEqual({
      date,
      sent: expected,
    });
    for (const each of received) {
      seen.add(each.action);
      if (each.action !== "delete") lastOf.set(each.claim, each);
    }
    // While CMS has not answered, nothing is due.
    if (quarter === 5) expect(await coordinator.submit(date)).toBeUndefined();
    if (response) await coordinator.load(response);
    expect(cms.faults).toEqual([]);
  }

  const covered = live().filter(({ record }) => !cms.personOf(record)!.refusal);
  expect(cms.records).toEqual(new Map(covered.map(({ key, content }) => [key, content])));
  return { actions: [...seen].sort(), dispositions: [...cms.dispositions].sort() };
}
