import type { FileKind } from "../files";
import { detailLayouts, EDITIONS, isEmpty, textOf, type Edition, type Field } from "../layouts";
import type { Report } from "../records";

/** For each edition, the reserved fields in whose place another edition keeps something. */
const DISTINGUISHING_FIELDS = Object.fromEntries(
  EDITIONS.map((edition) => [edition, detailLayouts[edition].fields.filter(isUsedElsewhere)]),
) as Record<Edition, Field[]>;

function isUsedElsewhere({ type, from, to }: Field): boolean {
  const overlaps = (other: Field): boolean =>
    other.type !== "reserved" && other.from < to && other.to > from;
  return type === "reserved" && EDITIONS.some((one) => detailLayouts[one].fields.some(overlaps));
}

/** A single letter in reserved bytes is a stray character, but one digit can be an indicator. */
function holdsValue(detail: string, field: Field): boolean {
  return !isEmpty(detail, field) && /\d|\S.*\S/.test(textOf(detail, field));
}

/** The usual edition, unless the detail uses its reserved bytes and none of another's. */
export function editionOf(detail: string, usual: Edition): Edition {
  if (!DISTINGUISHING_FIELDS[usual].some((field) => holdsValue(detail, field))) return usual;
  const fits = (edition: Edition): boolean =>
    DISTINGUISHING_FIELDS[edition].every((field) => isEmpty(detail, field));
  return EDITIONS.find(fits) ?? usual;
}

/**
 * An M file gathers reports from many years, so each has its own edition. A Section 111 file was
 * sent to CMS on one day, in one edition.
 */
export function inOwnEdition(report: Report, cameFrom: FileKind): Report {
  if (cameFrom !== "m") return report;
  const edition = editionOf(report.detail.text, report.edition);
  return edition === report.edition ? report : { ...report, edition };
}
