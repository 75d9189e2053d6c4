import { isRealDate } from "../dates";
import { cmsHeaderLayout, textOf } from "../layouts";
import type { Problem } from "../problem";
import type { FileRecord } from "../records";
import { FILE } from "./wording";

const ID = cmsHeaderLayout.field("recordId");
const DATE = cmsHeaderLayout.field("submissionDate");

/** M07. Any header may be given: only that of a Section 111 claim file is judged. */
export function checkHeaderDate(header: FileRecord, today: string): Problem | undefined {
  const { file, line, text } = header;
  if (!ID.codes?.has(textOf(text, ID).toUpperCase())) return undefined;
  const date = textOf(text, DATE);
  if (isRealDate(date) && date <= today) return undefined;
  const message = isRealDate(date) ? FILE.futureHeaderDate : FILE.headerDate;
  return { file, line, field: DATE.key, severity: "warning", code: "M07", message };
}
