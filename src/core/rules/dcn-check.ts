import { detach } from "../files";
import { detailLayouts, isEmpty, textOf } from "../layouts";
import type { Problem } from "../problem";
import type { CmsRecord } from "../records";
import { problemAt } from "./engine/program";
import { REPEATED_DCN, REUSED_DCN } from "./entries/records";

const DCN = detailLayouts.current.field("dcn");
const CONTROL_CHARACTER = /\p{Cc}/u;

type DcnCheck = (
  detail: CmsRecord,
  origin: { file: string; kind: "cms" | "m" },
) => Problem | undefined;

/**
 * CB02, on the later detail. CMS rejects a repeat within one Section 111 file. Any other is a
 * warning: an M file or a set of files spans quarters, which may use a number again.
 */
export function createDcnCheck(): DcnCheck {
  const filesByDcn = new Map<string, string[]>();
  return (detail, { file, kind }) => {
    const { text } = detail;
    if (isEmpty(text, DCN) || detail.unfit?.has(DCN.key)) return undefined;
    const dcn = textOf(text, DCN);
    const files = filesByDcn.get(dcn);
    if (!files) return void filesByDcn.set(detach(dcn), [file]);
    if (CONTROL_CHARACTER.test(dcn)) return undefined;
    const isInFile = files.includes(file);
    if (!isInFile) files.push(file);
    return problemAt(detail, DCN, isInFile && kind === "cms" ? REPEATED_DCN : REUSED_DCN);
  };
}
