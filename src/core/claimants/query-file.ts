import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { withPlainLetters } from "../cells/characters";
import { isRealDate } from "../dates";
import { LineWriter, type Sink } from "../files";
import {
  buildRecord,
  QUERY_FILE_TYPE,
  queryDetailLayout,
  queryHeaderLayout,
  queryTrailerLayout,
} from "../layouts";
import type { Claimant } from "../matching";
import { nameOfReport } from "../people/names";

/** What CMS is asked with. A text is "" where it is not known. */
export interface Identifiers {
  readonly medicareId: string;
  /** Nine digits, or the last five. */
  readonly ssn: string;
  readonly lastName: string;
  readonly firstName: string;
  readonly birthDate: string;
  readonly gender: string;
}

/** HEW turns the file into X12, which gives * ~ : and ^ a meaning and may drop spaces. */
const SAFE_KEY = /^(\d{5})\|([A-Z\d.-]+)\|(\d{5})$/;
const DCN_LENGTH = queryDetailLayout.field("rreDcn1").length;

/** RRE DCN 1, which names the claimant: by its numbers where they are safe, else by their hash. */
export function claimantDcn({ key }: Pick<Claimant, "key">): string {
  const [, naic, claim, claimantNumber] = SAFE_KEY.exec(key) ?? [];
  if (claim) return `${naic}${claimantNumber}${claim}`;
  return `H${bytesToHex(sha256(utf8ToBytes(key)))}`.slice(0, DCN_LENGTH).toUpperCase();
}

/** RRE DCN 2: the query's date, and the length of DCN 1, which shows that that came back whole. */
function queryDcn(dcn1: string, date: string): string {
  return `UDSM-${date}-${String(dcn1.length).padStart(2, "0")}`;
}

export const QUERY_DCN = /UDSM-(\d{8})-\d\d/;

/** The date of the query that gave this pair of DCNs, if udsm did. */
export function dateOfQuery(dcn1: string, dcn2: string): string | undefined {
  const date = QUERY_DCN.exec(dcn2)?.[1];
  return date && isRealDate(date) && dcn2 === queryDcn(dcn1, date) ? date : undefined;
}

const LAST_NAME = queryDetailLayout.field("lastName");

/** As much of a name as a query takes. Either part is "" where it is unknown or has no plain letter. */
export function queryName(person: Identifiers): { lastName: string; firstInitial: string } {
  const plain = (name: string): string =>
    withPlainLetters(name)
      .toUpperCase()
      .replace(/[^A-Z '-]/g, "")
      .replace(/^[^A-Z]+/, "");
  const surname = plain(person.lastName).replace(/ +(?:JR|SR|II|III|IV)$/, "");
  const name = nameOfReport(person.lastName, person.firstName, "");
  return {
    lastName: name.surname && surname.slice(0, LAST_NAME.length),
    firstInitial: plain(name.given[0] ?? "").slice(0, 1),
  };
}

const SSN = queryDetailLayout.field("ssn");
const COUNT = queryTrailerLayout.field("recordCount");

export function writeQuery(
  asked: readonly { readonly claimant: Claimant; readonly person: Identifiers }[],
  { rreId, date }: { rreId: string; date: string },
  sink: Sink,
): void {
  const writer = new LineWriter(sink);
  const write = (text: string): void => {
    if (!writer.writeLine("", text)) throw new Error("A query holds only plain characters.");
  };
  const envelope = { rreId, fileType: QUERY_FILE_TYPE, date };
  write(buildRecord(queryHeaderLayout, { recordId: "H0", ...envelope }));
  for (const { claimant, person } of asked) {
    const rreDcn1 = claimantDcn(claimant);
    write(
      buildRecord(queryDetailLayout, {
        ...queryName(person),
        medicareId: person.medicareId.replace(/[^A-Z\d]/g, ""),
        birthDate: person.birthDate,
        gender: person.gender || "0",
        ssn: person.ssn.padStart(SSN.length),
        rreDcn1,
        rreDcn2: queryDcn(rreDcn1, date),
      }),
    );
  }
  const recordCount = String(asked.length).padStart(COUNT.length, "0");
  write(buildRecord(queryTrailerLayout, { recordId: "T0", ...envelope, recordCount }));
  writer.flush();
}
