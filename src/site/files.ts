import { describeContent, describeMaking } from "../core/book/batches/made-files";
import { repeatLastExport } from "../core/book/batches/next-files";
import { savedContents, writeArchive } from "../core/book/estate/archiving";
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
import { openWorkbook, type SavedWorkbook } from "../core/lists";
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

function madeFileItem(archive: Archive, file: StoredFile): HTMLLIElement {
  const notKept = whyNotKept(file);
  const sent = file.sentOn ? `Sent on ${dashed(file.sentOn)}.` : "";
  const about = [describeContent(file), `Made ${describeMaking(file)}.`, sent, notKept].join(" ");
  if (notKept) return listItem(file.name, about);
  return listItem(file.name, about, () => {
    const outputs = createMemoryOutputs();
    writeStoredFile(archive, file, outputs);
    return outputs.files.get(file.name) ?? [];
  });
}

async function showFilesFromRows(workbook: SavedWorkbook, archive: Archive): Promise<void> {
  element("rows-files").replaceChildren();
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
  });
  saved.problems.forEach(gate.problem);
  const outputs = createMemoryOutputs();
  const { written } = await withProgress(
    repeatLastExport({ ...saved, today: localDate(new Date()) }, archive, {}, { outputs, gate }),
  );
  if (!gate.mayWrite()) {
    const advice = `No file was made: the workbook has ${count(errors.length, "error")}. Open it in Excel, and export from the udsm pane.`;
    throw new Refusal([advice, ...errors.slice(0, MOST_ERRORS_SHOWN)].join("\n"));
  }
  if (written.every(({ reports }) => reports === 0)) {
    throw new Refusal("There is no report that could be written.");
  }
  const { setAside } = gate.tally();
  if (setAside > 0)
    notes.push(`The files leave out ${count(setAside, "report")} that you set aside.`);
  element("rows-problem").textContent = notes.join("\n");
  element("rows-files").replaceChildren(
    ...written.map(({ name, reports }) =>
      listItem(name, `${count(reports, "report")}.`, () => outputs.files.get(name) ?? []),
    ),
  );
}

async function showArchive(workbook: SavedWorkbook): Promise<void> {
  const outputs = createMemoryOutputs();
  const made = { on: localDate(new Date()), by: "" };
  const { name, about } = await withProgress(writeArchive(savedContents(workbook), made, outputs));
  element("archive-files").replaceChildren(
    listItem(name, about, () => outputs.files.get(name) ?? []),
  );
}

/** Where the number fits several claims, each is offered under its company. */
async function showEvidence(workbook: SavedWorkbook): Promise<void> {
  element("evidence-files").replaceChildren();
  const sources = await withProgress(savedEvidenceSources(workbook, localDate(new Date())));
  const claims = sources.claims.fitting(element<HTMLInputElement>("claim").value);
  if (claims.length === 0) throw new Refusal(noSuchClaim());
  const fits = `That number fits ${claims.length} claims.`;
  if (claims.length > MOST_CLAIMS_OFFERED) {
    throw new Refusal(`${fits} Type the insolvent company's own number for the claim.`);
  }
  if (claims.length > 1) element("evidence-problem").textContent = `${fits} Choose yours.`;
  for (const claim of claims) {
    const evidence = await withProgress(evidenceOf(sources, claim));
    const bytes = await evidenceBytes(evidence);
    const about = [evidence.about, ...evidence.gaps].join(" ");
    element("evidence-files").append(listItem(evidence.name, about, () => [bytes.slice()]));
  }
}

async function showStatus(workbook: SavedWorkbook): Promise<void> {
  const status = await withProgress(savedStatus(workbook, localDate(new Date())));
  const bytes = await statusBytes(status);
  element("status-files").replaceChildren(
    listItem(status.name, status.title, () => [bytes.slice()]),
  );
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
  const workbook = await openWorkbook(bytesSource(file.name, new Uint8Array(bytes)));
  const made = madeFilesOf(readSavedSettings(workbook)).filter(({ isWithdrawn }) => !isWithdrawn);
  const archive = savedArchive(workbook);
  element("title").textContent = `Files made from ${file.name}`;
  element("advice").textContent =
    (made.length > 0
      ? "Click a name to download it. The newest is first."
      : "It has none on record.") +
    " If the file that you have just made is missing, save the workbook and choose it again.";
  element("made").append(...made.toReversed().map((one) => madeFileItem(archive, one)));
  element("from-rows").onclick = () =>
    void run("rows-problem", () => showFilesFromRows(workbook, archive));
  element("archive").onclick = () => void run("archive-problem", () => showArchive(workbook));
  element("evidence").onclick = () => void run("evidence-problem", () => showEvidence(workbook));
  element("claim").onkeydown = ({ key }) => {
    if (key === "Enter") element("evidence").click();
  };
  element("status").onclick = () => void run("status-problem", () => showStatus(workbook));
  element("found").hidden = false;
  element("title").focus();
}

element("choose").onclick = () => picker.click();
picker.onchange = () => {
  const file = picker.files?.[0];
  // Otherwise the same workbook, saved again, would not count as a change.
  picker.value = "";
  if (file) void run("problem", () => showWorkbook(file));
};
