import { buildRecord, detailLayouts, valueOf, type Layout } from "../layouts";
import { TIN_FILE_TYPE, tinDetailLayout, tinHeaderLayout, tinTrailerLayout } from "../layouts/tin";
import type { Outputs } from "../files/outputs";
import { showRreId, type Profile } from "./profile";
import type { SentByRre } from "./sent";

/** The one detail record. When it differs from the last one sent, CMS needs a new TIN file. */
export function tinRecordOf(profile: Profile): string {
  const { rreId, tin, officeCode, name, address1, address2, city, state, zip, zip4 } = profile;
  return buildRecord(tinDetailLayout, {
    recordId: "NGTD",
    ...{ rreId, tin, officeCode, mailingName: name },
    ...{ address1, address2, city, state, zip, zip4 },
  });
}

/** CMS's TIN reference file. A profile holds only ASCII, so each character is one byte. */
function tinFileBytes(profile: Profile, date: string): Uint8Array {
  const envelope = (layout: Layout, texts: Record<string, string>): string =>
    buildRecord(layout, {
      rreId: profile.rreId,
      fileType: TIN_FILE_TYPE,
      submissionDate: date,
      ...texts,
    });
  const recordCount = "1".padStart(tinTrailerLayout.field("recordCount").length, "0");
  const text = [
    envelope(tinHeaderLayout, { recordId: "NGTH" }),
    tinRecordOf(profile),
    envelope(tinTrailerLayout, { recordId: "NGTT", recordCount }),
  ]
    .map((line) => `${line}\r\n`)
    .join("");
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** Writes CMS's TIN reference file, and gives its name. Read the profile for the use "tin". */
export function writeTinFile(profile: Profile, date: string, outputs: Outputs): string {
  const name = `tin-${showRreId(profile.rreId)}-${date}.txt`;
  outputs.open(name)(tinFileBytes(profile, date));
  return name;
}

const REPORTER = ["planTin", "officeCode"].map((key) => detailLayouts.current.field(key));

/** True before the first file, after a change of TIN or Office Code, and after a TN error. */
export function lacksTinRecord({ records }: SentByRre, { tin, officeCode }: Profile): boolean {
  const last = records.findLast(({ action }) => action !== "delete");
  if (!last) return true;
  const { text } = last.version.report().detail;
  const [lastTin, lastOffice] = REPORTER.map((field) => valueOf(text, field));
  if (lastTin !== tin || lastOffice !== officeCode) return true;
  return records.some(
    ({ turn, answer }) => turn === last.turn && answer?.errors.some(({ code }) => code === "TN99"),
  );
}
