import { batchesOf } from "../../src/core/book/store/stored-files";
import { AS_PROPOSED } from "../../src/core/claimants/draft";
import { bytesSource } from "../../src/core/source";
import { Pane } from "../../src/taskpane/pane";
import { createEngine, type Engine, type EngineParts } from "../../src/taskpane/engine/engine";
import type { Question } from "../../src/taskpane/state";
import type { WorkbookCopy } from "../../src/taskpane/sync/workbook-copy";
import { createWorkbook } from "../../src/workbook";
import type { person } from "../builders/estate";
import { bootExcel } from "../preview/excel/boot";

export const TODAY = "20250301";
export const USER = "Pat Lee";
export const A = "udsm_ARecords";
export const DETAIL = "udsm_CmsDetail";
export const AUXILIARY = "udsm_CmsAuxiliary";
export const BASIC = { style: "basic", from: "", to: "", batch: "", date: "" } as const;

/** A function does something while the question is open, then gives the answer. */
type Answer = string | undefined | (() => Promise<string>);

const contents = new WeakMap<File, Uint8Array>();

export function file(name: string, content: string[] | Uint8Array): File {
  const bytes = Array.isArray(content)
    ? Buffer.from(content.map((line) => `${line}\r\n`).join(""), "latin1")
    : content;
  const made = new File([], name);
  contents.set(made, new Uint8Array(bytes));
  return made;
}

/** As across the worker's boundary: every call is asynchronous, and takes and gives copies. */
function remoteEngine(parts: EngineParts): Engine {
  const remote = (part) =>
    new Proxy(part, {
      get:
        (_, name) =>
        async (...args) => {
          // A worker reads a file at once, which Node cannot: files that udsm makes are read here.
          for (const arg of args.flat()) {
            if (arg instanceof File && !contents.has(arg)) {
              contents.set(arg, new Uint8Array(await arg.arrayBuffer()));
            }
          }
          return part[name](...args);
        },
    });
  return Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [name, remote(part)]),
  ) as Engine;
}

/** A person with the pane open beside a workbook on the stand-in. */
export async function analyst(options = {}) {
  const excel = await bootExcel(options);
  const answers: Answer[] = [];
  const asked: Question[] = [];
  let inUse = 0;
  let panes = 0;
  let parts: EngineParts;
  let today = TODAY;
  let agrees: ((title: string) => boolean) | undefined;

  function tableOf(name: string) {
    for (const sheet of excel.outline().sheets) {
      const area = sheet.tables.find((table) => table.name === name)?.area;
      if (!area) continue;
      const [headings, ...rows] = excel.values(sheet.name, area);
      return { sheet: sheet.name, area, headings, rows };
    }
    throw new Error(`No table ${name}.`);
  }

  function place(table: string, heading: string, row: number, rowCount = 1) {
    const { sheet, area, headings } = tableOf(table);
    if (!headings.includes(heading)) throw new Error(`No column ${heading}.`);
    const column = area.column + headings.indexOf(heading);
    return { sheet, at: { row: area.row + 1 + row, column, rowCount, columnCount: 1 } };
  }

  async function startPane() {
    const workbook = createWorkbook();
    const started = (inUse = ++panes);
    // After a rewind, office.js still holds the handlers of the panes before.
    const watch = (tables, listener) =>
      workbook.watch(tables, (event) => started === inUse && listener(event));
    parts = createEngine({
      today: () => today,
      sourceOf: (picked) => bytesSource(picked.name, contents.get(picked)!),
    });
    const pane = new Pane({ ...workbook, watch }, remoteEngine(parts));
    pane.store.subscribe(({ question }) => {
      if (!question || asked.includes(question)) return;
      asked.push(question);
      const answer = agrees?.(question.title) ? question.choices[0] : answers.shift();
      void Promise.resolve(typeof answer === "function" ? answer() : answer).then(question.answer);
    });
    pane.store.setState({ userName: USER });
    await pane.open();
    return pane;
  }

  const me = {
    excel,
    asked,
    place,
    pane: await startPane(),
    /** The worker's copy of the workbook. */
    get copy(): WorkbookCopy {
      return parts.copy["copy"];
    },
    setToday: (date: string) => void (today = date),
    get state() {
      return me.pane.store.getState();
    },
    get overview() {
      return me.state.overview!;
    },
    /** The to-do list as it is now, each entry as its kind and count. */
    async todo() {
      await me.settle();
      await me.pane.jobs.todo.refresh();
      return me.state.todo!.entries.map(({ kind, count }) => `${kind} ${count}`);
    },
    /** Every notice with its details, one per line. */
    get told() {
      return me.state.notices.flatMap(({ text, details = [] }) => [text, ...details]).join("\n");
    },
    /** Without M24, which any one error sets off in so small a file. */
    get problems() {
      const groups = me.overview.groups.filter(({ code }) => code !== "M24");
      return groups.map(({ code, title, count }) => `${code} ${title} ${count}`).sort();
    },
    /** The answers to the next questions. Any further one is canceled. */
    willAnswer: (...choices: Answer[]) => answers.push(...choices),
    /** Takes the main choice of every question whose title fits, until it is called without a test. */
    agreesTo: (test: typeof agrees) => void (agrees = test),
    async settle() {
      for (let turn = 0; turn < 2; turn++) {
        await excel.settled();
        await me.pane.tasks.idle();
      }
    },
    async reopen() {
      await excel.reloadPane();
      me.pane = await startPane();
    },
    /** Works in a second pane on the same workbook. The first hears nothing of it. */
    async asCoAuthor(work: () => Promise<unknown>) {
      const first = { pane: me.pane, parts, inUse };
      me.pane = await startPane();
      await work();
      await me.settle();
      ({ pane: me.pane, parts, inUse } = first);
    },
    /** Goes back to a snapshot. Quicker than `reopen`, as office.js stays. */
    async rewind(snapshot) {
      excel.restore(snapshot);
      excel.forgetPane();
      me.pane = await startPane();
    },
    async act(action) {
      excel.act(action);
      await me.settle();
    },
    type: (table: string, heading: string, row: number, text: string) =>
      me.act({ type: text === "" ? "clear" : "type", text, ...place(table, heading, row) }),
    paste: (table: string, heading: string, row: number, rows: string[][]) =>
      me.act({ type: "paste", rows, ...place(table, heading, row) }),
    select: (table: string, heading: string, row: number, count = 1) =>
      me.act({ type: "select", ...place(table, heading, row, count) }),
    sort: (table: string, heading: string, descending = true) =>
      me.act({ type: "sort", descending, ...place(table, heading, 0) }),
    filter: (table: string, heading: string, texts?: string[]) =>
      me.act({ type: "filter", texts, ...place(table, heading, 0) }),
    rowsAction(type: "insert" | "delete", table: string, row: number) {
      const { sheet, area } = tableOf(table);
      return me.act({ type, sheet, axis: "rows", index: area.row + 1 + row });
    },
    headings: (table: string) => tableOf(table).headings,
    rows: (table: string) => tableOf(table).rows,
    column(table: string, heading: string) {
      const { sheet, at } = place(table, heading, 0, tableOf(table).rows.length);
      return excel.values(sheet, at).flat();
    },
    isMarked(table: string, heading: string, row: number) {
      const { sheet, at } = place(table, heading, row);
      return excel.view(sheet, [at.row], [at.column])[0][0].isMarked;
    },
    /** Every table's cells, by name. */
    contents: () =>
      Object.fromEntries(
        excel
          .outline()
          .sheets.flatMap(({ tables }) => tables.map(({ name }) => [name, tableOf(name).rows])),
      ),
    /** Accepts the preview, where the files would change what the workbook holds. */
    async import(...files: File[]) {
      await me.pane.jobs.import.takeFiles(files);
      await me.pane.jobs.import.confirm();
    },
    /** Imports these people's A records and reports, with `more` records after the reports. */
    importPeople: (list: ReturnType<typeof person>[], ...more: string[]) =>
      me.import(
        file(
          "a.txt",
          list.map(({ a }) => a),
        ),
        file("cms.txt", [...list.map((each) => each.detail), ...more]),
      ),
    /** Drafts reports for the selected claimants, as they are proposed. */
    async draftSelected() {
      await me.pane.jobs.claimants.chooseSelected();
      const form = me.state.forms.drafts;
      if (form?.["keys"]) await me.pane.jobs.claimants.draft({ ...AS_PROPOSED, ...form });
    },
    async downloaded(i = 0) {
      const blob = me.state.downloads?.files[i]?.blob;
      return (
        blob &&
        Buffer.from(await blob.arrayBuffer())
          .toString("latin1")
          .split("\r\n")
          .slice(0, -1)
      );
    },
    /** The lines of the exported file, if one was made. Without a form, it is a first batch again. */
    async export(form?: Parameters<Pane["jobs"]["export"]["exportM"]>[0]) {
      const earlier = form ? [] : batchesOf(me.state.settings).filter((one) => !one.isWithdrawn);
      const files = earlier.map((one) => ({ ...one, isWithdrawn: true }));
      if (files.length > 0) await me.pane.tasks.inTurn(() => me.pane.edits.save({}, { files }));
      await me.pane.jobs.export.exportM(form ?? BASIC);
      return me.downloaded();
    },
  };
  return me;
}

/** An analyst who has imported these people and filled the M columns. */
export async function afterFill(list: ReturnType<typeof person>[], ...more: string[]) {
  const me = await analyst();
  await me.importPeople(list, ...more);
  await me.pane.jobs.fill.fill();
  await me.settle();
  return me;
}
