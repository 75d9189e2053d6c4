import { detailLayouts, isEmpty, textOf } from "../layouts";
import { mix } from "../mix";
import type { Problem } from "../problem";
import type { CmsRecord } from "../records";
import { Fingerprints } from "./engine/fingerprints";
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
  const fileNumbers = new Map<string, number>();
  /** Each DCN with the file that has it first, and then each with every further file. */
  const firstFiles = new Fingerprints(1);
  const laterFiles = new Fingerprints(0);
  return (detail, { file, kind }) => {
    const { text } = detail;
    if (isEmpty(text, DCN) || detail.unfit?.has(DCN.key)) return undefined;
    // Files get odd numbers, because `agrees` ignores the last bit.
    if (!fileNumbers.has(file)) fileNumbers.set(file, 2 * fileNumbers.size + 1);
    const fileNumber = fileNumbers.get(file)!;
    let high = 1;
    let low = -1;
    for (let i = DCN.from; i < DCN.to; i++) {
      const character = text.charCodeAt(i);
      high = mix(high, character);
      low = mix(low, character);
    }
    const row = firstFiles.rowOf(high, low);
    const isNew = firstFiles.isFree(row, 0);
    const isFirstFile = firstFiles.agrees(row, 0, fileNumber);
    if (isNew || CONTROL_CHARACTER.test(textOf(text, DCN))) return undefined;
    const isInFile = isFirstFile || !laterFiles.add(high, mix(low, fileNumber));
    return problemAt(detail, DCN, isInFile && kind === "cms" ? REPEATED_DCN : REUSED_DCN);
  };
}
