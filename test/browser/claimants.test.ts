import { PROFILE_ENTRIES } from "../../src/core/reporting/profile";
import { fundSample } from "../../src/core/samples/fund-sample";
import { sampleMedicareId, sampleQueryResponse } from "../../src/core/samples/query-response";
import { SURNAMES } from "../../src/core/samples/vocabulary";
import type { NamedBytes, OpenPane } from "../../scripts/browser/harness";
import { fileOf, inPane, linesOf, type PaneDriver } from "../../scripts/browser/pane-driver";
import { claimants, udsFile, useOffice } from "../cli/office";
import { CmsModel, read } from "../core/reporting/cms-model";

const { udsm, put } = useOffice();
const NARROW = { width: 320, viewport: { width: 1100, height: 760 } };
const INJURIES = [
  ["Strain, shoulder", "S46.911A", { wcioPartOfBody: "38", wcioNatureOfInjury: "52" }],
  ["Sprain, knee", "S83.91XA", { wcioPartOfBody: "53", wcioNatureOfInjury: "49" }],
  ["HURT LOWER BACK", "S33.5XXA", { injuryDescription: "HURT LOWER BACK" }],
] as const;

/** Every tenth claimant is on Medicare, whatever the age, and one of the others has no SSN. */
const estate = claimants(300).map((one, n) => ({
  ssn: one.ssn,
  isOnMedicare: n % 10 === 0,
  a: one.a({
    claimantName1: SURNAMES[n % SURNAMES.length],
    claimantBirthDate: `${1940 + (n % 55)}0317`,
    ...INJURIES[n % 3][2],
    ...(n === 7 && { claimantId: "" }),
  }),
}));
const latecomer = estate[1];

const textOf = ({ bytes }: NamedBytes) => Buffer.from(bytes).toString("latin1");
const named = (name: string, text: string) => ({ name, bytes: Buffer.from(text, "latin1") });

async function look(me: PaneDriver, app: OpenPane, name: string) {
  await me.done();
  await app.screenshot(`claimants-${name}`);
  expect(await app.axe()).toEqual([]);
}

async function giveDiagnoses(me: PaneDriver, app: OpenPane, typed: string[] = []) {
  for (const [title, code] of INJURIES) {
    const box = app.pane.getByLabel(title);
    if (await box.isVisible()) await box.fill(code).then(() => typed.push(code));
  }
  await look(me, app, "diagnoses");
  await me.click("Save the diagnoses");
}

async function comeBackOn(me: PaneDriver, app: OpenPane, day: string) {
  await app.setDay(day);
  await me.job("Claimants");
  await me.click("Show the Claimants sheet");
}

test(
  "a fund with only an A file reports exactly its beneficiaries, and finds one who joins later",
  () =>
    inPane(
      async (me, app) => {
        const { pane } = app;
        const onMedicare = new Set(estate.filter((one) => one.isOnMedicare).map(({ ssn }) => ssn));
        const people = estate.map(({ ssn }) => ({ ssn, medicareId: sampleMedicareId(+ssn) }));
        const cms = new CmsModel("000077777", people, () => 1);
        const link = (name: RegExp) =>
          app.download(() => pane.getByRole("link", { name }).first().click());
        const queries: NamedBytes[] = [];
        const typed: string[] = [];
        let response = "";
        const give = (name: string, text: string) =>
          app.importFiles([named(name, text)], me.mainButton);

        const answers = [
          [
            /^Save the profile/,
            async () => {
              for (const [key, value] of Object.entries(fundSample("20260101").profile)) {
                const box = pane.getByLabel(PROFILE_ENTRIES[key].label).first();
                if (await box.isVisible()) await box.fill(key === "tin" ? "361234567" : value);
              }
              await me.mainButton.click();
            },
          ],
          [
            /^Make this month's query/,
            async () => {
              await look(me, app, "ask");
              queries.push(await me.download("Make this month's query"));
              await look(me, app, "query");
            },
          ],
          [/^\? Have you sent/, /^Yes/],
          [
            /^Load CMS's answers/,
            async () => {
              const text = sampleQueryResponse(textOf(queries.at(-1)), ({ ssn }) =>
                onMedicare.has(ssn)
                  ? { disposition: "01", medicareId: sampleMedicareId(+ssn) }
                  : { disposition: "51" },
              );
              await give(`answers-${queries.length}.txt`, text);
              await look(me, app, "answered");
            },
          ],
          [/^Write \d+ draft/, () => look(me, app, "questions").then(() => me.mainButton.click())],
          [/^\? Does your fund number/, "We use the insurer's numbers"],
          [/^Make the adjusters' worksheet/, () => giveDiagnoses(me, app, typed)],
          [/^\? Claimants with too little/, "SSN requested"],
          [/^\? This file is late/, "Make the file"],
          [
            /^Mark 2 files as sent/,
            async () => {
              cms.receiveTinFile(textOf(await link(/^tin-/)));
              const claims = textOf(await link(/^claims-/));
              ({ response } = cms.receive(claims, claims.slice(20, 28)));
              await me.mainButton.click();
            },
          ],
        ] as const;
        const aFile = udsFile(
          "12345AIN01IN1000120250701",
          estate.map(({ a }) => a),
        );
        await me.pressMainButtons({ files: [[fileOf("a.txt", aFile)]], answers });
        await me.step("Import");
        await me.choose([named("response.txt", response)]);
        await me.pressMainButtons({ answers });
        expect(await me.text("main")).toContain("Nothing is left to do.");
        expect(linesOf(queries[0])).toHaveLength(1 + 299 + 1);
        expect([cms.faults, typed.length]).toEqual([[], 3]);
        expect([...cms.records.keys()].map((key) => key.slice(0, 9))).toEqual([...onMedicare]);

        await me.step("Dump");
        await app.screenshot("claimants-dump");
        const dump = await me.download(await me.mainButton.innerText());
        const reported = linesOf(dump).slice(1, -1);
        expect(reported.map((line) => read(line.slice(71), "ssn"))).toEqual([...onMedicare]);
        put("dump.txt", dump.bytes);
        put("a.txt", aFile);
        const today = dump.name.slice(-12, -4);
        const checked = await udsm(`check @dump.txt --a @a.txt --today ${today} --json`);
        expect([checked.code, JSON.parse(checked.stdout).problems]).toEqual([0, []]);

        await comeBackOn(me, app, "2026-11-15");
        await app.screenshot("claimants-sheet", "page");
        await me.pressMainButtons({ answers, until: /^(Next|Skip|See)/ });
        onMedicare.add(latecomer.ssn);
        await comeBackOn(me, app, "2026-12-16");
        await me.pressMainButtons({ answers, until: /^Make the adjusters'/ });
        expect(queries.map((query) => linesOf(query).length - 2)).toEqual([299, 269, 269]);
        expect((await app.sheet.column("udsm_CmsDetail", "SSN")).slice(30)).toEqual([
          latecomer.ssn,
        ]);
      },
      { start: "fund", ...NARROW },
    ),
  240_000,
);
