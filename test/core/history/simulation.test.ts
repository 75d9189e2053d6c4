import { useOffice } from "../../cli/office";
import { analyst, file } from "../../taskpane/analyst";
import { workbookInMemory } from "./in-memory";
import { simulate } from "./simulation";

const office = useOffice();
const isRecord = (line: string) => /^(.{70})?NGC[DE]/.test(line);
const recordsIn = (name: string) => office.read(name).split("\r\n").filter(isRecord).sort();
const withoutPrefixes = ({ mLines, leftovers }) =>
  [...mLines.map((line) => line.slice(70)), ...leftovers].sort();

async function convert(files) {
  for (const { name, lines } of files) office.put(name, lines);
  const named = files.flatMap(({ name, kind }) => [`--${kind}`, `@${name}`]);
  const outputs = ["--out", "@m.txt", "--leftovers", "@left.txt", "--json"];
  const { code, stdout } = await office.udsm(["convert", "--latest", ...named, ...outputs]);
  return { code, ...JSON.parse(stdout) };
}

test("the simulation plays every kind of event", () => {
  expect([...simulate(1, 60).happened].sort().join()).toBe(
    "add corrected,correct,delete,move,rejected action 0,rejected action 1,rejected action 2,rest,update",
  );
});

test.each([1, 2, 3, 4])(
  "the command's latest state is the truth, in any order of files (seed %i)",
  async (seed) => {
    const truth = simulate(seed, 60);
    for (const files of [truth.files, truth.shuffled()]) {
      const { code, problems } = await convert(files);
      expect(
        problems.filter(({ severity, code }) => severity === "error" || code === "M47"),
      ).toEqual([]);
      expect(code).toBe(0);
      expect(recordsIn("m.txt")).toEqual(truth.mLines);
      expect(recordsIn("left.txt")).toEqual(truth.leftovers);
    }
  },
);

test("every record that went in is written, or named once with its reason", async () => {
  const { files } = simulate(5, 60);
  const { dropped, leftOut } = await convert(files);
  const written = new Set(recordsIn("m.txt").map((line) => line.slice(70)));
  const named = [...dropped, ...leftOut];
  const reasons = new Map(named.map(({ file, line, reason }) => [`${file}:${line}`, reason]));
  expect(reasons.size).toBe(named.length);
  const counts = { in: 0, written: 0, named: 0 };
  for (const { name, lines } of files.filter(({ kind }) => kind === "cms")) {
    lines.forEach((text, i) => {
      if (!isRecord(text)) return;
      counts.in++;
      // An auxiliary goes with the detail on the line above it.
      const reason = reasons.get(`${name}:${text.startsWith("NGCE") ? i : i + 1}`);
      expect(written.has(text)).toBe(reason === undefined);
      counts[reason ? "named" : "written"]++;
    });
  }
  expect(counts.written).toBe(written.size);
  expect(counts.written + counts.named).toBe(counts.in);
  expect(dropped.length).toBeGreaterThan(200);
});

test.each([6, 7])(
  "the workbook holds the truth, imported together or one by one (seed %i)",
  (seed) => {
    const truth = simulate(seed, 20);
    const together = workbookInMemory();
    together.import(truth.shuffled());
    expect(together.records().sort()).toEqual(withoutPrefixes(truth));

    const singly = workbookInMemory();
    for (const one of seed % 2 === 0 ? truth.files : truth.shuffled()) {
      expect(singly.import([one]).conflicts).toEqual([]);
    }
    expect(singly.records().sort()).toEqual(withoutPrefixes(truth));
    expect(singly.book.auxiliary.records().every((row) => singly.book.detailOf(row))).toBe(true);
  },
);

test("undoing imports one after another brings back each earlier state", () => {
  const me = workbookInMemory();
  const files = simulate(8, 20).shuffled();
  const states = [0, 1, 2, 3].map((part) => {
    const before = { records: me.records(), settings: me.settings };
    me.import(files.filter((_, i) => i % 4 === part));
    return before;
  });
  for (const state of states.reverse()) {
    me.undo();
    // A file's id is never used again.
    const settings = { ...me.settings, lastFileId: state.settings.lastFileId };
    expect({ records: me.records(), settings }).toEqual(state);
  }
});

test("the pane exports the truth, with the workbook closed and filled between imports", async () => {
  const truth = simulate(9, 20);
  const files = truth.shuffled();
  const me = await analyst();
  for (const part of [0, 1, 2]) {
    await me.reopen();
    const picked = files.filter((_, i) => i % 3 === part);
    await me.pane.jobs.import.takeFiles(picked.map(({ name, lines }) => file(name, lines)));
    await me.pane.jobs.import.confirm();
    await me.pane.jobs.fill.fill();
  }
  me.willAnswer("A closed claim");
  await me.pane.jobs.todo.settle("no-claim");
  expect((await me.export()).sort()).toEqual(truth.mLines);
  await me.pane.jobs.history.makeLeftoversFile();
  expect((await me.downloaded()).filter(isRecord).sort()).toEqual(truth.leftovers);
}, 60_000);
