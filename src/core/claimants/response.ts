import { isRealDate } from "../dates";
import { contentsOf, LEFTOVERS } from "../files";
import { startOf, type Content } from "../files/content";
import { encodingOf, rawTextsOf, SNIFF_LENGTH } from "../files/encoding";
import { binaryFormatOf } from "../files/other-formats";
import { queryDetailLayout, queryResponseLayout, queryTrailerLayout, textOf } from "../layouts";
import { usableMedicareId } from "../people/person";
import { showSsn, ssnOf } from "../people/ssn";
import { Refusal, type Problem } from "../problem";
import type { Source } from "../source";
import type { Steps } from "../steps";
import { count } from "../words";
import type { AnswersRead, Medicare, MedicareAnswer } from "./answer";
import { dateOfQuery, QUERY_DCN } from "./query-file";

const layout = queryResponseLayout;
const DISPOSITIONS = new Map<string, Medicare>([
  ["01", "yes"],
  ["51", "no"],
  ["DP", "several"],
]);
const DISPOSITION = layout.field("disposition");
const [DCN_1, DCN_2] = [layout.field("rreDcn1"), layout.field("rreDcn2")];
const COUNT = queryTrailerLayout.field("recordCount");
const LONGEST_LINE = 64 * 1024;
const ENVELOPE = /^[HT]0/;
const DELIMITED = /[,;|\t]/;
const X12 = /^ISA\W/;

const OFFER_LIST =
  "No answer in this file was used. You can give the same answers as a list (CSV or .xlsx) with " +
  "the columns Claim Number and On Medicare.";

/** As raw text, with one character for each byte. */
export function* linesOf(content: Content): Generator<string> {
  let rest = "";
  for (const text of rawTextsOf(content.chunks(), encodingOf(startOf(content, SNIFF_LENGTH)))) {
    // A CR at the end of a chunk waits for its LF.
    const lines = (rest + text).split(/\r\n|\r(?!$)|\n/);
    rest = lines.pop() ?? "";
    for (const line of lines) yield line.replace(LEFTOVERS, "");
    if (rest.length > LONGEST_LINE) break;
  }
  yield rest.replace(LEFTOVERS, "").replace(/\r$/, "");
}

/** Whether the file is meant as a response to a query, readable or not, and is no list. */
function isQueryResponse(content: Content): boolean {
  if (binaryFormatOf(startOf(content, SNIFF_LENGTH))) return false;
  for (const line of linesOf(content)) {
    if (line.trim() === "") continue;
    if (/^H0[\d ]{9}|^H0\s*$/.test(line) || X12.test(line)) return true;
    if (DELIMITED.test(line.slice(0, layout.length))) return false;
    return QUERY_DCN.test(line) || DISPOSITIONS.has(textOf(line, DISPOSITION));
  }
  return false;
}

/**
 * The responses in a file or a zip. Any other file beside them counts as one, and is refused as one.
 * With `isMeant`, so is any file.
 */
export function responsesIn(source: Source, { isMeant = false } = {}): Content[] {
  try {
    const contents = contentsOf(source);
    return isMeant || contents.some(isQueryResponse) ? contents : [];
  } catch (error) {
    // A workbook is a zip too.
    if (error instanceof Refusal && !isMeant) return [];
    throw error;
  }
}

function whyNotProven(line: string): string {
  if (X12.test(line)) return "This is the X12 file from CMS. Convert it with CMS's HEW program.";
  const at = line.search(QUERY_DCN);
  if (at < 0 && DELIMITED.test(line.slice(0, layout.length))) {
    return "This is a list, not a response. If it is in a zip with responses, take it out.";
  }
  if (at === queryDetailLayout.field("rreDcn2").from) {
    return "This is the query itself. Choose the response that HEW made from CMS's answer.";
  }
  if (at === DCN_2.from) return "RRE DCN 1 and 2 are not the pair that udsm wrote in its query.";
  if (at >= 0) {
    return `udsm's DCN begins at byte ${at + 1}, not at byte ${DCN_2.start}, so the file has another layout than udsm knows.`;
  }
  return line.length < DCN_2.to
    ? `The line ends after ${count(line.length, "byte")}, without the DCN that udsm wrote in its query. The file is cut off, or answers another program's query.`
    : `Bytes ${DCN_2.start}-${DCN_2.to} do not hold the DCN that udsm wrote in its query. The file answers another program's query, or has another layout.`;
}

/**
 * The layout was written from memory, so every line must have udsm's DCNs and a disposition where
 * the layout puts them. Throws a Refusal for a file with any other line.
 */
export function* readQueryResponse(content: Content): Steps<AnswersRead> {
  const file = content.name;
  const answers: MedicareAnswer[] = [];
  const problems: Problem[] = [];
  let [line, sinceHeader, bytes] = [0, 0, 0];
  const refuse = (why: string): Refusal => new Refusal(`${file}:${line}: ${why} ${OFFER_LIST}`);
  let awaitsTrailer = false;
  const warnOfGap = (why: string): void => {
    const message = `${why} The claimants who are left out stay in the next query.`;
    problems.push({ file, line, field: "", severity: "warning", code: "M20", message });
  };
  for (const text of linesOf(content)) {
    bytes += text.length;
    if (++line % 5000 === 0) yield Math.min(1, bytes / content.size);
    if (text.trim() === "") continue;
    const value = (key: string): string => textOf(text, layout.field(key)).trim().toUpperCase();
    const dcn = textOf(text, DCN_1).trimEnd().toUpperCase();
    const date = dateOfQuery(dcn, textOf(text, DCN_2).trimEnd().toUpperCase());
    if (!date) {
      // A railroad worker's Medicare ID can begin as a header does.
      if (!ENVELOPE.test(text) || QUERY_DCN.test(text)) throw refuse(whyNotProven(text));
      const counted = text.startsWith("T0") ? Number(textOf(text, COUNT)) : 0;
      if (counted > sinceHeader) {
        warnOfGap(
          `The trailer counts ${count(counted, "record")}, and the file has ${sinceHeader}.`,
        );
      }
      awaitsTrailer = text.startsWith("H0");
      sinceHeader = 0;
      continue;
    }
    if (QUERY_DCN.test(text.slice(DCN_2.to))) {
      throw refuse("The line holds several records. The file has lost its line ends.");
    }
    const medicare = DISPOSITIONS.get(value("disposition"));
    if (!medicare) {
      throw refuse(
        `The Disposition Code in bytes ${DISPOSITION.start}-${DISPOSITION.to} is not 01, 51 or DP, so the file may have another layout than udsm knows.`,
      );
    }
    sinceHeader++;
    const [medicareId, birthDate, gender] = [
      value("medicareId"),
      value("birthDate"),
      value("gender"),
    ];
    answers.push({
      ...{ file, line, dcn, date, medicare, source: "cms", ssn: showSsn(ssnOf(value("ssn"))) },
      medicareId: medicare === "yes" ? usableMedicareId(medicareId) : "",
      name: { lastName: value("lastName"), firstInitial: value("firstInitial") },
      birthDate: isRealDate(birthDate) ? birthDate : "",
      gender: /^[12]$/.test(gender) ? gender : "",
    });
  }
  if (answers.length === 0) throw new Refusal(`${file} holds no answers. ${OFFER_LIST}`);
  if (awaitsTrailer) warnOfGap("The file has a header and no trailer, so it may be cut off.");
  return { answers, problems };
}
