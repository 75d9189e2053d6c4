import { detach } from "../../files";
import { readXml, type Part } from "./xml";

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** Each text is all of its runs, without phonetic guides. */
export function readSharedStrings(part: Part): string[] {
  const strings: string[] = [];
  let text = "";
  let isInText = false;
  let isInGuide = false;
  readXml(part, {
    open(name, _, isEmpty) {
      if (name === "t") isInText = !isEmpty && !isInGuide;
      else if (name === "rPh") isInGuide = !isEmpty;
      else if (name === "si" && isEmpty) strings.push("");
    },
    text(piece) {
      if (isInText) text += piece;
    },
    close(name) {
      isInText = false;
      if (name === "rPh") isInGuide = false;
      else if (name === "si") {
        strings.push(detach(unescaped(text)));
        text = "";
      }
    },
  });
  return strings;
}
