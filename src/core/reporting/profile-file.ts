import { chunksOf, decodeText } from "../files";
import { Refusal } from "../problem";
import type { Source } from "../source";
import {
  PROFILE_KEYS,
  readProfile,
  type Profile,
  type ProfileKey,
  type ProfileUse,
  type TypedProfile,
} from "./profile";

const LARGEST = 64 * 1024;
const EXAMPLE = '{"rreId": "77777", "tin": "361234567"}';

/** The profile in a JSON file. Throws a Refusal that names every fault. */
export function readProfileFile(source: Source, use: ProfileUse): Profile {
  const { profile, faults } = readProfile(typedProfileIn(source), use);
  if (profile) return profile;
  throw refusal(
    source,
    faults.map(({ key, complaint }) => `"${key}" ${complaint}`),
  );
}

/** The file's values, not yet judged. Throws a Refusal where it is not a profile's JSON. */
export function typedProfileIn(source: Source): TypedProfile {
  const json = source.size <= LARGEST ? parse(source) : undefined;
  if (typeof json !== "object" || json === null || Array.isArray(json)) {
    throw new Refusal(`${source.name} is not a profile. A profile is JSON, such as ${EXAMPLE}.`);
  }
  const faults = Object.entries(json).flatMap(([key, value]) => {
    // A misspelled "reportsFrom" would otherwise send the insurer's whole history.
    if (!PROFILE_KEYS.includes(key as ProfileKey)) return unknownKey(key);
    if (typeof value === "string") return [];
    return `"${key}" must be text in quotation marks, so that no leading zero is lost.`;
  });
  if (faults.length > 0) throw refusal(source, faults);
  return json;
}

export function profileFileText(typed: TypedProfile): string {
  const values = Object.fromEntries(PROFILE_KEYS.map((key) => [key, typed[key] ?? ""]));
  return `${JSON.stringify(values, undefined, 2)}\n`;
}

function parse(source: Source): unknown {
  const bytes = new Uint8Array(source.size);
  let filled = 0;
  for (const chunk of chunksOf(source, 0, source.size)) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.trimStart().startsWith("{")) return undefined;
    // The parser's own message may quote the file, so only the place is taken from it.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const place = position && ` on line ${text.slice(0, Number(position)).split("\n").length}`;
    throw refusal(source, [
      `It is not valid JSON${place ?? ""}. Put straight quotation marks around each name and value, and a comma after every value but the last.`,
    ]);
  }
}

function unknownKey(key: string): string {
  const shown = JSON.stringify(key.slice(0, 40));
  return `${shown} is not part of a profile, which has ${PROFILE_KEYS.join(", ")}.`;
}

function refusal({ name }: Source, faults: readonly string[]): Refusal {
  return new Refusal(`The profile ${name} cannot be used. ${faults.join(" ")}`);
}
