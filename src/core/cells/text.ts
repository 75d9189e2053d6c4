import type { FieldContent, Field } from "../layouts";
import { hasTypography } from "./characters";
import { doubtful, fitted, unfit, type Codec, type Encoded } from "./codec";
import { numberAsText } from "./numbers";
import { formats, wording } from "./wording";

/** A codec that writes what the cell says, and leaves it to the rules to judge. */
export function asWritten(describe: Codec["describe"], fix: Codec["fix"]): Codec {
  function encodeText(field: Field, text: string): Encoded {
    if (text.length > field.length) {
      return unfit(field, wording.tooLong(text.length, describe(field)));
    }
    if (hasTypography(text)) return doubtful(field, text, "M04", wording.typography);
    return fitted(field, text);
  }

  function encodeNumber(field: Field, value: number): Encoded {
    const text = numberAsText(value);
    return text === undefined ? unfit(field, wording.digitsLost) : encodeText(field, text);
  }

  return { show: (_, value) => value, encodeText, encodeNumber, fix, describe };
}

/** The dot follows the category: three characters, or four in an ICD-9 E code. */
const ICD_CODE = /^(?:NOINJ|(?:[A-Z]\d[A-Z\d]|QA\d|\d{3}|E\d{3})[. ]?[A-Z\d]{0,4})$/;

export function icdCodeOf(text: string): string | undefined {
  const capitals = text.toUpperCase();
  return ICD_CODE.test(capitals) ? capitals.replace(/[. ]/, "") : undefined;
}

function identifierOf(text: string): string | undefined {
  const bare = text.replace(/[- ]/g, "");
  return /^[a-z\d]+$/i.test(bare) && /[a-z]/i.test(bare) ? bare.toUpperCase() : undefined;
}

const FIXES: Partial<Record<FieldContent, (text: string) => string | undefined>> = {
  icd: icdCodeOf,
  medicareId: identifierOf,
  reference: identifierOf,
};

export const textCodec = asWritten(formats.text, ({ holds }, text) =>
  holds ? FIXES[holds]?.(text) : text,
);

// What reserved bytes mean is the sender's business, so nothing about them is certain.
export const reservedCodec = asWritten(formats.reserved, () => undefined);
