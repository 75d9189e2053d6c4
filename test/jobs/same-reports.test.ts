import { detailLayouts, prefixLayout, valueOf } from "../../src/core/layouts";
import { Random } from "../../src/core/samples/random";
import type { Texts } from "../builders/records";
import { claimant, submission, udsFile, useOffice } from "../cli/office";
import { PROFILE } from "../core/reporting/fund-year";
import { analyst, DETAIL, file } from "../taskpane/analyst";

const { udsm, put, read } = useOffice();
const DATES = ["20240115", "20240415", "20240715", "20241015"];
const CLAIMANTS = 24;
const NAMES = ["ODESSA", "WENDELL", "NELL", "RUFUS", "IMOGEN"];
const PLACEHOLDER = "512999111";

/** Every sixth claimant's reports have one SSN that is nobody's. */
function personOf(n: number) {
  const [firstName, birthDate] = [NAMES[n % NAMES.length], `19${30 + n}0${1 + (n % 9)}1${n % 10}`];
  const who = claimant(n);
  return {
    ...who,
    aRecord: who.a({ claimantName2: firstName, claimantBirthDate: birthDate }),
    texts: { firstName, birthDate, ssn: n % 6 === 0 ? PLACEHOLDER : who.ssn },
  };
}

/** Four batches of adds, updates, deletes and corrected keys, and the reports that they leave. */
function estate(seed: number) {
  const random = new Random(seed, 0);
  const people = Array.from({ length: CLAIMANTS }, (_, i) => personOf(i + 1));
  const standing = new Map<string, { who: (typeof people)[0]; texts: Texts }>();
  let serial = 0;
  const batches = DATES.map(() => {
    const records: { cms: string; m: string }[] = [];
    for (const who of people) {
      for (const planType of ["E", "D"]) {
        const slot = `${who.ssn} ${planType}`;
        const send = (action: string, texts: Texts) => {
          const all = { ...who.texts, ...texts, planType, action, dcn: `D${++serial}` };
          records.push({ cms: who.cms(all), m: who.m(all) });
          if (action === "1") standing.delete(slot);
          else standing.set(slot, { who, texts: all });
        };
        const held = standing.get(slot)?.texts;
        const noFault = planType === "D" ? { noFaultLimit: "00000500000" } : {};
        const news = { contactDepartment: `DESK ${serial}` };
        if (!held) {
          if (random.percent(planType === "E" ? 70 : 20))
            send("0", { ...noFault, ...news, policyNumber: "POL-48213" });
          continue;
        }
        random.pick([
          () => undefined,
          () => send("2", { ...held, ...news }),
          () => send("1", held),
          () =>
            send("2", {
              ...held,
              ...news,
              policyNumber: held.policyNumber.replace(/[- ]0*/, " ".padEnd(serial % 4, "0")),
            }),
          () => {
            send("1", held);
            send("0", { ...held, ...news, policyNumber: `NEW-${serial}` });
          },
        ])();
      }
    }
    return records;
  });
  return { people, batches, left: [...standing.values()] };
}

const TELLING = ["claimNumber", "planType", "policyNumber", "contactDepartment"];
const tell = (details: string[]) =>
  details
    .map((text) => TELLING.map((key) => valueOf(text, detailLayouts.current.field(key))).join())
    .sort();
const linesOf = (name: string) => read(name).split("\r\n").slice(0, -1);
const detailsOf = (mLines: string[]) => mLines.map((line) => line.slice(prefixLayout.length));

test.each([1, 2, 3])("every job and the pane agree on the reports of estate %d", async (seed) => {
  const { people, batches, left } = estate(seed);
  const truth = tell(left.map(({ who, texts }) => who.cms(texts)));
  const a = udsFile(
    "12345AIN01IN1000120240101",
    people.map(({ aRecord }) => aRecord),
  );
  const quarters = batches.map((records, i) =>
    submission(
      DATES[i],
      records.map(({ cms }) => cms),
    ),
  );
  const mFiles = batches.map((records, i) =>
    udsFile(
      `12345MIN01IN1000${i + 1}${DATES[i]}`,
      records.map(({ m }) => m),
    ),
  );
  put("a", a);
  DATES.forEach((_, i) => [put(`q${i}`, quarters[i]), put(`m${i}`, mFiles[i])]);
  const [cms, sent] = ["@q0 @q1 @q2 @q3", "@m3 @m0 @m2 @m1"];

  expect((await udsm(`convert --latest --a @a --cms ${cms} --out @latest`)).code).toBe(0);
  expect(tell(detailsOf(linesOf("latest")))).toEqual(truth);

  const checked = await udsm("check @latest");
  expect([checked.code, checked.stdout + checked.stderr]).toEqual([
    0,
    expect.not.stringContaining("M06"),
  ]);

  expect((await udsm(`diff ${sent} @latest`)).stdout).toBe(
    `0 added, 0 removed, 0 changed, ${truth.length} unchanged.\n`,
  );

  put("p.json", [JSON.stringify(PROFILE)]);
  const submitted = await udsm(`submit ${sent} --profile @p.json --today 2025-03-01 --out @due`);
  expect(submitted.stderr.split("\n").filter((line) => line.includes("error M"))).toEqual([]);
  const keyOnly = (all: string[]) => all.map((one) => one.replace(/,[^,]*$/, "")).sort();
  expect(keyOnly(tell(linesOf("due").slice(1, -1)))).toEqual(keyOnly(truth));

  const dump = left.map(({ who, texts }) =>
    who.m({ ...texts, planTin: "361234567" }, { fundClaimNumber: "F-1" }),
  );
  const audit = async (records: string[]) => {
    put("dump", udsFile("12345MIN10IN0100120250110", records));
    const { stdout } = await udsm(`audit @dump --a @a --sent ${sent} --json`);
    const [{ expected, received, findings }] = JSON.parse(stdout).funds;
    return [expected, received, ...findings.map(({ kind }) => kind)];
  };
  expect(await audit(dump)).toEqual([truth.length, truth.length]);
  expect(await audit(dump.slice(1))).toEqual([truth.length, truth.length - 1, "short"]);
  expect(await audit([...dump, dump[0]])).toEqual([truth.length, truth.length + 1, "duplicate"]);
  expect((await udsm("check @dump --json")).stdout.match(/"M06"/g)).toHaveLength(1);

  const me = await analyst();
  const empty = me.excel.snapshot();
  await me.import(file("a", a), file("q0", quarters[0]), file("q1", quarters[1]));
  await me.pane.jobs.fill.fill();
  await me.import(file("q3", quarters[3]), file("q2", quarters[2]));
  await me.pane.jobs.fill.fill();
  me.willAnswer("Export anyway");
  expect((await me.export())?.sort()).toEqual(linesOf("latest").sort());

  await me.rewind(empty);
  await me.import(...mFiles.map((records, i) => file(`m${i}`, records)));
  expect(me.column(DETAIL, "DCN").sort()).toEqual(left.map(({ texts }) => texts.dcn).sort());
});
