import { showRreId, type Profile } from "../reporting/profile";
import { tinFileBytes } from "../reporting/tin-file";
import type { Outputs } from "../files/outputs";

/** Writes CMS's TIN reference file, and gives its name. Read the profile for the use "tin". */
export function writeTinFile(profile: Profile, date: string, outputs: Outputs): string {
  const name = `tin-${showRreId(profile.rreId)}-${date}.txt`;
  outputs.open(name)(tinFileBytes(profile, date));
  return name;
}
