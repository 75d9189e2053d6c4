import type { FixOptions } from "../../cells";
import { detailLayouts } from "../../layouts";
import { meansNoValue, shownText, type ListCell } from "../cell-text";
import { NOTHING, readValue, type Reading } from "../values";
import { assumptions, valueFaults } from "./wording";

const layout = detailLayouts.current;
const SUFFIX = /^(?:jr|sr|ii|iii|iv)\.?$/i;
const INITIAL = /^(.*\S) +(\p{L})\.?$/u;
const NAME_KEYS = ["lastName", "firstName", "middleInitial"];

/** Several fields' readings as one. */
function readEach(texts: [key: string, text: string][], options: FixOptions): Reading {
  const readings = texts.map(([key, value]) => readValue(layout.field(key), { value }, options));
  return {
    values: Object.assign({}, ...readings.map(({ values }) => values)) as Reading["values"],
    fault: readings.find(({ fault }) => fault)?.fault,
    assumption: readings.find(({ assumption }) => assumption)?.assumption,
    isFixed: true,
  };
}

/** "VALE, OTIS B" is certain, and "OTIS B VALE" is likely. Longer names can be split many ways. */
export function readFullName(cell: ListCell, options: FixOptions): Reading {
  const text = shownText(cell);
  if (meansNoValue(text)) return NOTHING;
  const named = (...parts: string[]): Reading =>
    readEach(
      parts.map((part, i) => [NAME_KEYS[i]!, part]),
      options,
    );
  const [last = "", given = "", ...more] = text.split(",").map((part) => part.trim());
  if (last !== "" && given !== "" && more.length === 0 && !SUFFIX.test(given)) {
    const [, first = given, initial = ""] = INITIAL.exec(given) ?? [];
    return named(last, first, initial);
  }
  const [, first, initial = "", family] =
    /^([^\s,]+) +(?:(\p{L})\.? +)?([^\s,]+)$/u.exec(text) ?? [];
  if (first && family && !SUFFIX.test(family)) {
    return { ...named(family, first, initial), assumption: assumptions.firstNameFirst };
  }
  return { values: { lastName: text }, fault: valueFaults.fullName };
}

export function readDiagnoses(cell: ListCell, options: FixOptions): Reading {
  const { value } = cell;
  const codes = typeof value === "string" ? value.split(/[,;|\r\n]+/) : [];
  const given = codes.map((code) => code.trim()).filter((code) => code !== "");
  if (given.length < 2) return readValue(layout.field("diagnosis1"), cell, options);
  if (!layout.find(`diagnosis${given.length}`)) {
    return { values: { diagnosis1: shownText(cell) }, fault: valueFaults.manyDiagnoses };
  }
  return readEach(
    given.map((code, i) => [`diagnosis${i + 1}`, code]),
    options,
  );
}
