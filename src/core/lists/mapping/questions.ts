import { changesNothing, isReportKey } from "../kinds";
import type { MappedList } from "../mapped-list";
import { questions } from "./wording";

/** A sheet with fewer known columns than this holds notes or totals, and is not an export. */
const FEWEST_EXPORT_COLUMNS = 3;

/** What a table lacks for its job, counting the columns that are still a question. */
export function lackOf({ job, columns, constants }: MappedList): string | undefined {
  const keys = columns.flatMap(({ field, candidates }) => (field ?? candidates?.[0])?.key ?? []);
  if (job === "export") return keys.length < FEWEST_EXPORT_COLUMNS ? questions.noFields : undefined;
  if (!keys.some(isReportKey)) return questions.noKey;
  const given = [...keys, ...constants.map(({ field }) => field.key)];
  return given.every(changesNothing) ? questions.noValues : undefined;
}

/** What the user has to settle before the table can be read, each as a sentence. */
export function openQuestions({ columns, dates, constants }: MappedList): string[] {
  return [
    ...columns.flatMap(({ heading, field, candidates }) => {
      if (candidates) {
        const rivals = columns.filter((other) => other.candidates?.[0] === candidates[0]);
        if (rivals.length === 1) return questions.unsure(heading, candidates);
        const headings = rivals.map((rival) => rival.heading);
        return headings[0] === heading ? questions.doubled(headings, candidates[0]!) : [];
      }
      return field && dates.get(field.key)?.order === "mixed" ? questions.dateOrder(heading) : [];
    }),
    ...constants.flatMap(({ reading }) => (reading.fault ? questions.constant(reading.fault) : [])),
  ];
}
