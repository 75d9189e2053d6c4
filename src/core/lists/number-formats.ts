/** A cell's number format, other than General and Text. */
export interface NumberFormat {
  /** It shows a date or a time of day. */
  readonly isDate: boolean;
  /** The number as the cell shows it. */
  show(value: number): string;
}

/** Finds a format by its code, such as `"GF-"0000`, or by Excel's number for a built-in one. */
export type NumberFormats = (format: string | number) => NumberFormat | undefined;

const PLAIN = /^(?:general|@|)$/i;
const LONGEST_CODE = 255;

/** The library is loaded only here, as most commands read no workbook. */
export async function loadNumberFormats(): Promise<NumberFormats> {
  const { format, getFormatFromId, isDateFormat, isValidFormat } = await import("numfmt");
  const known = new Map<string | number, NumberFormat | undefined>();

  function formatOf(code: string): NumberFormat | undefined {
    if (PLAIN.test(code) || code.length > LONGEST_CODE || !isValidFormat(code)) return undefined;
    return {
      isDate: isDateFormat(code),
      show: (value) => format(code, value, { nbsp: false, throws: false }).trim(),
    };
  }

  return (key) => {
    if (!known.has(key)) {
      known.set(key, formatOf(typeof key === "string" ? key : (getFormatFromId(key) ?? "")));
    }
    return known.get(key);
  };
}
