import type { Command } from "../command";
import { apply } from "./apply";
import { audit } from "./audit";
import { check } from "./check";
import { convert } from "./convert";
import { coverage } from "./coverage";
import { diff } from "./diff";
import { exportBook } from "./export";
import { query } from "./query";
import { site } from "./site";
import { split } from "./split";
import { submit } from "./submit";
import { tinFile } from "./tin-file";
import { toCms } from "./to-cms";

/** In the order of the help. */
export const COMMANDS: readonly Command[] = [
  convert,
  check,
  coverage,
  query,
  apply,
  split,
  audit,
  diff,
  toCms,
  submit,
  tinFile,
  exportBook,
  site,
];
