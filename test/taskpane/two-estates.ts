import { strFromU8, unzipSync } from "fflate";
import { saveWorkbook } from "../../preview/xlsx";
import { archiveOf, unpack } from "../../src/core/book/store/archive";
import { decodeRuns } from "../../src/core/book/store/run-lengths";
import { AS_PROPOSED } from "../../src/core/claimants/draft";
import { sampleQueryResponse } from "../../src/core/samples/query-response";
import { submission } from "../builders/estate";
import { aRecord, auxiliaryOf, detail, prefix } from "../builders/records";
import { udsFile } from "../cli/office";
import { bytesOf, workbookFile } from "../core/lists/lists";
import { CmsModel } from "../core/reporting/cms-model";
import { PROFILE } from "../core/reporting/fund-year";
import { analyst, BASIC, DETAIL, file } from "./analyst";

export type Analyst = Awaited<ReturnType<typeof analyst>>;
export const [CLOSED, OPEN] = ["11111", "22222"];
export const UDS = { ...BASIC, style: "uds" } as const;

function someone(naic: string, n: number, lastName: string, firstName: string, claim?: string) {
  const ssn = String(512_340_000 + 1111 * n);
  const medicareId = `4TK7QW2HN${50 + n}`;
  const number = claim ?? `WC-${naic[0]}00${n}`;
  const birthDate = `19${30 + n}0317`;
  const planTin = naic === CLOSED ? "358801274" : "358809999";
  const own = { dcn: `D${naic}${n}`, ssn, medicareId, lastName, firstName, birthDate, planTin };
  const cms = (texts = {}) =>
    detail({ ...own, claimNumber: number, policyNumber: `P${naic}`, ...texts });
  const claimed = { naic, insolventClaimNumber: number, receiverClaimNumber: "" };
  return {
    ...{ ssn, medicareId, lastName, firstName, number, cms },
    lead: prefix({ ...claimed, fundClaimNumber: `F${naic}${n}` }),
    a: aRecord({
      ...{ ...claimed, claimantId: ssn, claimantBirthDate: birthDate, policyNumber: `P${naic}` },
      ...{ claimantName1: lastName, claimantName2: firstName, wcioPartOfBody: "38" },
      wcioNatureOfInjury: "52",
    }),
  };
}

/** The third has no report, and a claim number that a query can only hash. The last comes late. */
export const LEAVING = [
  someone(CLOSED, 1, "ZWIEBACK", "ANSELM"),
  someone(CLOSED, 2, "YARBOROUGH", "BERTRAM"),
  someone(CLOSED, 3, "XANTHOPOULOS", "CORDELIA", "WC 1*3"),
  someone(CLOSED, 4, "WOLLSTONE", "DELPHINE"),
];
export const STAYING = [
  someone(OPEN, 5, "VANDERMEER", "EVANDER"),
  someone(OPEN, 6, "UNDERHILL", "FENELLA"),
  someone(OPEN, 7, "TRELAWNEY", "GODFREY"),
  someone(OPEN, 10, "QUENNEVILLE", "JOCASTA"),
];
/** One person with a claim at each company. */
export const [SHARED_LEAVING, SHARED_STAYING] = [CLOSED, OPEN].map((naic) =>
  someone(naic, 8, "SOMERLED", "HESTER"),
);
export const STRANGER = someone("33333", 9, "ROCKINGHAM", "ISOLDE");

const rowOf = (me: Analyst, { number }) => me.column(DETAIL, "Claim Number").indexOf(number);
export const edit = (me: Analyst, who, heading: string, text: string) =>
  me.type(DETAIL, heading, rowOf(me, who), text);

function batch(name: string, records: string[]) {
  return file(name, udsFile(name, records));
}

export async function downloads(me: Analyst): Promise<Record<string, string>> {
  const files = (me.state.downloads?.files ?? []).map(async ({ name, blob }) => [
    name,
    Buffer.from(await blob.arrayBuffer()).toString("latin1"),
  ]);
  return Object.fromEntries(await Promise.all(files));
}

/** Whatever is due to CMS, with every question agreed to. */
export async function makeCmsFile(me: Analyst) {
  await me.pane.jobs.quarter.refresh();
  me.agreesTo(() => true);
  await me.pane.jobs.quarter.files.makeFile();
  me.agreesTo(undefined);
  return downloads(me);
}

export async function exportM(me: Analyst, form = {}) {
  me.agreesTo(() => true);
  await me.pane.jobs.export.exportM({ ...UDS, ...form });
  me.agreesTo(undefined);
  return downloads(me);
}

export async function applyList(me: Analyst, list: File) {
  me.agreesTo(() => true);
  await me.pane.jobs.import.takeFiles([list]);
  await me.pane.jobs.lists.spreadsheet.load();
  me.agreesTo(undefined);
}

/** A fund that has asked, drafted, sent, withdrawn, edited and decided for two companies. */
export async function fundOfTwo() {
  const me = await analyst();
  const { jobs } = me.pane;
  const ofClosed = [LEAVING[0], LEAVING[1], SHARED_LEAVING];
  const ofOpen = [STAYING[0], STAYING[1], SHARED_STAYING];
  const m = (who) => who.lead + who.cms();
  const withAuxiliary = (who) => [m(who), who.lead + auxiliaryOf(who.cms())];
  await me.pane.edits.save({ role: "fund" });
  await me.import(
    file(
      "a.txt",
      [...ofClosed, ...ofOpen, LEAVING[2], STAYING[2]].map(({ a }) => a),
    ),
    batch("11111MIN01IN1000120250101", [
      ...withAuxiliary(ofClosed[0]),
      ...ofClosed.slice(1).map(m),
    ]),
    batch("22222MIN01IN1000120250101", [...withAuxiliary(ofOpen[0]), ...ofOpen.slice(1).map(m)]),
  );
  await jobs.quarter.setUp.saveProfile(PROFILE, "fund");
  me.willAnswer("Take over");
  await jobs.quarter.setUp.takeOver("all", false);

  await jobs.claimants.makeQuery();
  const query = (await me.downloaded()).join("\r\n");
  await jobs.import.takeFiles([file("answer.txt", Buffer.from(sampleQueryResponse(query)))]);
  me.agreesTo(() => true);
  await jobs.claimants.draft(AS_PROPOSED);
  me.agreesTo(undefined);
  await jobs.claimants.showSheet();
  const onMedicare = [LEAVING[0], STAYING[0]].map(({ number, ssn }) => `${number},Yes,${ssn}`);
  await applyList(me, file("medicare.csv", ["Claim Number,On Medicare,SSN", ...onMedicare]));
  const claims = [...ofClosed, ...ofOpen].map(({ number, lead }) => [
    number,
    lead.slice(45, 65).trim(),
  ]);
  const headings = ["Insolvent Co Claim Number", "Fund Claim Number", "NAIC", "Claimant"];
  const named = claims.map((row, at) => [
    ...row,
    ["", CLOSED, CLOSED, "", OPEN, OPEN][at],
    [...ofClosed, ...ofOpen][at].lastName,
  ]);
  await applyList(me, file("claims.xlsx", bytesOf(workbookFile([{ rows: [headings, ...named] }]))));

  const people = [...LEAVING, ...STAYING, SHARED_STAYING];
  const cms = new CmsModel("000077777", people, () => 0.5);
  const first = Object.values(await makeCmsFile(me));
  cms.receiveTinFile(first.find((text) => text.startsWith("NGTH")));
  const { response } = cms.receive(
    first.find((text) => text.startsWith("NGCH")),
    "20250301",
  );
  await me.import(file("response.txt", Buffer.from(response, "latin1")));
  await exportM(me, { from: "IN10", to: "IN01" });

  // Today's file has only the company that will close, and so has the one that is withdrawn.
  me.setToday("20250601");
  await edit(me, LEAVING[0], "ORM Termination Date", "2025-05-01");
  const [withdrawn] = Object.keys(await makeCmsFile(me));
  me.willAnswer("Withdraw");
  await jobs.quarter.files.withdraw(withdrawn);
  await makeCmsFile(me);
  await me.rowsAction("delete", DETAIL, rowOf(me, LEAVING[1]));
  await me.import(file("a2.txt", [LEAVING[3].a, STAYING[3].a]));
  await me.todo();
  me.willAnswer(`Left off with ${LEAVING[1].firstName} ${LEAVING[1].lastName}`);
  await jobs.todo.settle("not-asked");
  await edit(me, STAYING[0], "ORM Termination Date", "2025-05-02");
  await edit(me, STAYING[1], "Policy Number", "P-NEW");
  await me.sort(DETAIL, "Last Name");
  return me;
}

/** A receiver with one Section 111 file for two companies, who has sent batches and got a dump. */
export async function receiverOfTwo() {
  const me = await analyst();
  const ofClosed = [LEAVING[0], LEAVING[1], SHARED_LEAVING];
  const ofOpen = [STAYING[0], STAYING[1], SHARED_STAYING];
  const reports = [...ofClosed, LEAVING[3], ...ofOpen, STAYING[2]].map(({ cms }) => cms());
  await me.import(
    batch(
      "11111AIN01IN1000120240101",
      ofClosed.map(({ a }) => a),
    ),
    batch(
      "22222AIN01IN1000120240101",
      ofOpen.map(({ a }) => a),
    ),
    file("q1.txt", submission("20240115", reports)),
  );
  await me.pane.jobs.fill.fill();
  await exportM(me);
  await me.import(file("undone.txt", submission("20240301", [LEAVING[2].cms()])));
  me.willAnswer("Undo the import");
  await me.pane.jobs.import.undoLastImport();
  const updates = [LEAVING[0], STAYING[0]].map(({ cms }) =>
    cms({ action: "2", diagnosis2: "S8391XA" }),
  );
  await me.import(file("q2.txt", submission("20240415", updates)));
  const [, withdrawn] = Object.keys(await exportM(me));
  me.willAnswer("Withdraw");
  await me.pane.jobs.export.withdraw(
    me.state.settings.files.find(({ name }) => name === withdrawn),
  );
  await edit(me, STAYING[1], "Policy Number", "P-NEW");
  await me.rowsAction("delete", DETAIL, rowOf(me, SHARED_STAYING));
  const dump = [...ofClosed, ...ofOpen].map((who) => who.lead + who.cms());
  await me.pane.tasks.run("Adding", () =>
    me.pane.jobs.audit.files.addAndJudge([file("dump.txt", dump)]),
  );
  return me;
}

function unzipped(bytes: Uint8Array): string {
  return Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part, true))
    .join("\n");
}

/** Every part of the saved workbook, and every block of its stores, whether a file lists it or not. */
export async function everythingIn(me: Analyst): Promise<string> {
  const texts = [unzipped(await saveWorkbook(me.excel))];
  const { udsm_History: blocks = [], udsm_AuditFiles: older = [] } = me.contents();
  const archive = archiveOf([...blocks, ...older].filter(([part]) => part !== ""));
  const names = new Set([...archive.keys()].map((part) => part.replace(/ \d+$/, "")));
  for (const item of unpack(archive, [...names])) {
    texts.push(JSON.stringify(item));
    for (const text of [item].flat(3).filter((one) => typeof one === "string")) {
      if (text.includes("~0") && /~[ 0]\d+;/.test(text)) {
        texts.push(text.replace(/~([ 0])(\d+);/g, (_, char, n) => char.repeat(Number(n))));
        continue;
      }
      const bytes = decodeRuns(text);
      texts.push(text.startsWith("PK") ? unzipped(bytes) : strFromU8(bytes, true));
    }
  }
  return texts.join("\n").toUpperCase();
}

export const marksOf = (people) =>
  people.flatMap(({ ssn, medicareId, lastName, firstName }) => [
    ssn,
    medicareId,
    lastName,
    firstName,
  ]);

export async function foundIn(me: Analyst, marks: string[]): Promise<string[]> {
  const text = await everythingIn(me);
  return marks.filter((mark) => text.includes(mark));
}
