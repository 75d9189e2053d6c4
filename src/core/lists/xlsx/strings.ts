import { decode } from "saxen";
import { detach } from "../../files";
import { readXml, type Part } from "./xml";

const PLAIN_STRING = /<si><t(?: xml:space="preserve")?>([^<\r]*)<\/t><\/si>/y;

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** The texts that cells name by number. Each is all of its runs, without phonetic guides. */
export function readSharedStrings(part: Part): string[] {
  const strings: string[] = [];
  let text = "";
  let isInText = false;
  let isInGuide = false;
  function readPlain(xml: string, from: number): number {
    let at = (PLAIN_STRING.lastIndex = from);
    for (let found; (found = PLAIN_STRING.exec(xml)); at = PLAIN_STRING.lastIndex) {
      strings.push(detach(unescaped(decode(found[1]!))));
    }
    return at;
  }
  readXml(part, {
    shortcut: { parent: "sst", start: "<si><t", read: readPlain },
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
