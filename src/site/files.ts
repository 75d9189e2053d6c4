import { textWorkbook } from "../core/audit/text-workbook";
import { describeContent, describeMaking } from "../core/book/batches/made-files";
import { repeatLastExport } from "../core/book/batches/next-files";
import { worksheetOf } from "../core/book/claimants/drafts";
import { savedContents, writeArchive } from "../core/book/estate/archiving";
import { writeLeftovers } from "../core/book/history/leftovers";
import { noSuchClaim } from "../core/book/records/claims";
import { evidenceOf } from "../core/book/records/evidence";
import {
  evidenceBytes,
  savedEvidenceSources,
  savedStatus,
  statusBytes,
} from "../core/book/records/workbooks";
import { readSavedBook, readSavedSettings, savedArchive } from "../core/book/saved-workbook";
import type { Archive } from "../core/book/store/archive";
import { whyNotKept, writeStoredFile } from "../core/book/store/store";
import { madeFilesOf, type StoredFile } from "../core/book/store/stored-files";
import { localDate } from "../core/dates";
import { createMemoryOutputs } from "../core/files/outputs";
import { openSavedWorkbook, type SavedWorkbook } from "../core/lists";
import { Refusal, withoutLongNumbers } from "../core/problem";
import type { Location } from "../core/records";
import { createGate } from "../core/reports/gate";
import { bytesSource } from "../core/source";
import type { Steps } from "../core/steps";
import { count, dashed } from "../core/words";
import { element } from "./page";

const MOST_ERRORS_SHOWN = 10;
const MOST_CLAIMS_OFFERED = 8;
const PAUSE_EVERY_MS = 100;

const picker = element<HTMLInputElement>("workbook");
const progress = element<HTMLProgressElement>("progress");

/** Lets the page draw now and then. */
async function withProgress<T>(steps: Steps<T>): Promise<T> {
  for (let drawn = performance.now(); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - drawn < PAUSE_EVERY_MS) continue;
    await new Promise((resume) => setTimeout(resume));
    drawn = performance.now();
  }
}

/** Runs one task with the buttons off, and says under `alertId` why it failed. */
async function run(alertId: string, task: () => Promise<void> | void): Promise<void> {
  const setBusy = (isBusy: boolean): void => {
    progress.hidden = !isBusy;
    for (const button of document.querySelectorAll("button")) button.disabled = isBusy;
  };
  element(alertId).textContent = "";
  setBusy(true);
  try {
    await task();
  } catch (error) {
    element(alertId).textContent =
      error instanceof Refusal
        ? error.message
        : `Something went wrong in udsm. Please report this: ${withoutLongNumbers(String(error))}`;
    element(alertId).scrollIntoView({ block: "nearest" });
  } finally {
    setBusy(false);
  }
}

function listItem(name: string, about: string, bytes?: () => BlobPart[]): HTMLLIElement {
  const title = Object.assign(document.createElement(bytes ? "a" : "span"), { textContent: name });
  if (bytes && title instanceof HTMLAnchorElement) {
    Object.assign(title, { href: "#", download: name });
    // A workbook may hold years of large files, so one is unpacked only when it is asked for.
    title.onclick = (event) => {
      event.preventDefault();
      void run("problem", () => download(name, bytes()));
    };
  }
  const item = document.createElement("li");
  item.append(title, Object.assign(document.createElement("small"), { textContent: about }));
  return item;
}

function download(name: string, bytes: BlobPart[]): void {
  const href = URL.createObjectURL(new Blob(bytes, { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Not at once: a download that has just begun still reads from it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function madeFileItem(stored: Archive, file: StoredFile): HTMLLIElement {
  const notKept = whyNotKept(file);
  const sent = file.sentOn ? `Sent on ${dashed(file.sentOn)}.` : "";
  const about = [describeContent(file), `Made ${describeMaking(file)}.`, sent, notKept].join(" ");
  if (notKept) return listItem(file.name, about);
  return listItem(file.name, about, () => {
    const outputs = createMemoryOutputs();
    writeStoredFile(stored, file, outputs);
    return outputs.files.get(file.name) ?? [];
  });
}

interface MadeFile {
  readonly name: string;
  readonly about: string;
  readonly bytes: BlobPart[];
}

/** What a button of the page makes from the workbook. `notes` are shown above the files. */
type Maker = (
  workbook: SavedWorkbook,
  today: string,
) => Promise<{ files: MadeFile[]; notes?: readonly string[] }>;

const mFiles: Maker = async (workbook, today) => {
  const saved = await withProgress(readSavedBook(workbook));
  const errors: string[] = [];
  const notes: string[] = [];
  const lineOf = (location: Location, text: string): string => {
    const { file, line } = saved.locate(location);
    return `${file}, row ${line}: ${text}`;
  };
  const gate = createGate({
    problem(problem) {
      if (problem.severity === "error") errors.push(lineOf(problem, problem.message));
      else if (saved.problems.includes(problem)) notes.push(lineOf(problem, problem.message));
    },
    leftOut: (report) => errors.push(lineOf(report, report.reason)),
    note: (text) => notes.push(text),
  });
  saved.problems.forEach(gate.problem);
  const outputs = createMemoryOutputs();
  const { written } = await withProgress(
    repeatLastExport({ ...saved, today }, savedArchive(workbook), {}, { outputs, gate }),
  );
  if (!gate.mayWrite()) {
    const advice = `No file was made: the workbook has ${count(errors.length, "error")}. Export in the udsm pane instead. Then save the workbook, and choose it again.`;
    throw new Refusal([advice, ...errors.slice(0, MOST_ERRORS_SHOWN)].join("\n"));
  }
  if (written.every(({ reports }) => reports === 0)) {
    throw new Refusal("There is no report that could be written.");
  }
  const { setAside } = gate.tally();
  if (setAside > 0)
    notes.push(`The files leave out ${count(setAside, "report")} that you set aside.`);
  const files = written.map(({ name, reports }) => ({
    name,
    about: `${count(reports, "report")}.`,
    bytes: outputs.files.get(name) ?? [],
  }));
  return { files, notes };
};

const archive: Maker = async (workbook, today) => {
  const outputs = createMemoryOutputs();
  const steps = writeArchive(savedContents(workbook), { on: today, by: "" }, outputs);
  const { name, about } = await withProgress(steps);
  return { files: [{ name, about, bytes: outputs.files.get(name) ?? [] }] };
};

/** Where the number fits several claims, each is offered under its company. */
const evidence: Maker = async (workbook, today) => {
  const sources = await withProgress(savedEvidenceSources(workbook, today));
  const claims = sources.claims.fitting(element<HTMLInputElement>("claim").value);
  if (claims.length === 0) throw new Refusal(noSuchClaim());
  const fits = `That number fits ${claims.length} claims.`;
  if (claims.length > MOST_CLAIMS_OFFERED) {
    throw new Refusal(`${fits} Type the insolvent company's own number for the claim.`);
  }
  const files: MadeFile[] = [];
  for (const claim of claims) {
    const made = await withProgress(evidenceOf(sources, claim));
    const about = [made.about, ...made.gaps].join(" ");
    files.push({ name: made.name, about, bytes: [(await evidenceBytes(made)).slice()] });
  }
  return { files, notes: claims.length > 1 ? [`${fits} Choose yours.`] : [] };
};

const status: Maker = async (workbook, today) => {
  const made = await withProgress(savedStatus(workbook, today));
  const bytes = [(await statusBytes(made)).slice()];
  return { files: [{ name: made.name, about: made.title, bytes }] };
};

const worksheet: Maker = async (workbook) => {
  const { book } = await withProgress(readSavedBook(workbook, { mayBeEmpty: true }));
  const sheet = worksheetOf(book);
  if (sheet.rows.length === 0) throw new Refusal("The saved workbook has no unfinished draft.");
  const about = `${count(sheet.rows.length, "draft")}.`;
  const bytes = [(await textWorkbook([sheet])).slice()];
  return { files: [{ name: "drafts-to-finish.xlsx", about, bytes }] };
};

const leftovers: Maker = async (workbook, today) => {
  const { book, settings } = await withProgress(readSavedBook(workbook, { mayBeEmpty: true }));
  const outputs = createMemoryOutputs();
  const { name, reports } = await withProgress(writeLeftovers(book, settings, outputs, today));
  if (reports === 0) throw new Refusal("The saved workbook has no leftovers.");
  const about = `${count(reports, "report")}.`;
  return { files: [{ name, about, bytes: outputs.files.get(name) ?? [] }] };
};

/** The page has a button of each id, and under it ID-problem and ID-files. */
const MAKERS = { worksheet, leftovers, evidence, status, archive, rows: mFiles };

async function showMade(id: string, make: Maker, workbook: SavedWorkbook): Promise<void> {
  const list = element(`${id}-files`);
  list.replaceChildren();
  const { files, notes = [] } = await make(workbook, localDate(new Date()));
  element(`${id}-problem`).textContent = notes.join("\n");
  list.append(...files.map(({ name, about, bytes }) => listItem(name, about, () => bytes)));
}

async function showWorkbook(file: File): Promise<void> {
  element("found").hidden = true;
  for (const result of element("found").querySelectorAll("ul, [role=alert]"))
    result.replaceChildren();
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Refusal(
      `${file.name} could not be read. Wait until it is saved, then choose it again.`,
    );
  });
  const workbook = await openSavedWorkbook(bytesSource(file.name, new Uint8Array(bytes)));
  const made = madeFilesOf(readSavedSettings(workbook)).filter(({ isWithdrawn }) => !isWithdrawn);
  const stored = savedArchive(workbook);
  element("title").textContent = `Files made from ${file.name}`;
  element("advice").textContent =
    (made.length > 0
      ? "Click a name to download it. The newest is first."
      : "It has none on record.") +
    " If the file that you have just made is missing, save the workbook and choose it again.";
  element("made").append(...made.toReversed().map((one) => madeFileItem(stored, one)));
  for (const [id, make] of Object.entries(MAKERS)) {
    element(id).onclick = () => void run(`${id}-problem`, () => showMade(id, make, workbook));
  }
  element("found").hidden = false;
  element("title").focus();
}

element("claim").onkeydown = ({ key }) => {
  if (key === "Enter") element("evidence").click();
};
element("choose").onclick = () => picker.click();
picker.onchange = () => {
  const file = picker.files?.[0];
  // Otherwise the same workbook, saved again, would not count as a change.
  picker.value = "";
  if (file) void run("problem", () => showWorkbook(file));
};
