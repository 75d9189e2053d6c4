import type { Severity } from "../../../../src/core/problem";
import type { Texts } from "../../../builders/records";
import type { Setup } from "../report";

/** A fault, and its nearest neighbor that passes. */
export interface Case {
  severity: Severity;
  code: string;
  key: string;
  fault: string;
  breaking: Texts;
  passing: Texts;
  setup: Setup;
}

/** A string is the text of the field that has the problem. */
type Change = string | Texts;
export type Row = [code: string, key: string, fault: string, breaking: Change, passing: Change];

const ofSeverity =
  (severity: Severity) =>
  (rows: Row[], base: Texts = {}, setup: Setup = {}): Case[] =>
    rows.map(([code, key, fault, breaking, passing]) => {
      const texts = (change: Change) => ({
        ...base,
        ...(typeof change === "string" ? { [key]: change } : change),
      });
      return {
        severity,
        code,
        key,
        fault,
        breaking: texts(breaking),
        passing: texts(passing),
        setup,
      };
    });

export const errors = ofSeverity("error");
export const warnings = ofSeverity("warning");
