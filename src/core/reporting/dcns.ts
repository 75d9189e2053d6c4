import { detailLayouts } from "../layouts";

const DCN = detailLayouts.current.field("dcn");

/** DCNs made of the file's date and a running number, without those in `used`. */
export function* unusedDcns(date: string, used: ReadonlySet<string>): Generator<string, never> {
  for (let number = 1; ; number++) {
    const dcn = date + String(number).padStart(DCN.length - date.length, "0");
    if (!used.has(dcn)) yield dcn;
  }
}
