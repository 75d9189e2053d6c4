import {
  buildRecord,
  queryDetailLayout,
  queryHeaderLayout,
  queryResponseLayout,
  textOf,
} from "../layouts";
import type { Texts } from "./scenario";

export const sampleMedicareId = (ssn: number): string =>
  `9TA${Math.floor(ssn / 100) % 10}KX4MN${String(ssn % 100).padStart(2, "0")}`;

/** Whoever was 65 on the day of the query is on Medicare. */
function byAge({ ssn = "", birthDate = "" }: Texts, date: string): Texts {
  const isOld = Number(date) - Number(birthDate) >= 65_0000;
  return isOld
    ? { disposition: "01", medicareId: sampleMedicareId(Number(ssn)) }
    : { disposition: "51" };
}

/** What HEW might give back for a query. `answer` gives the fields that CMS does not just repeat. */
export function sampleQueryResponse(query: string, answer = byAge): string {
  const [header = "", ...records] = query.trimEnd().split("\r\n");
  const date = textOf(header, queryHeaderLayout.field("date"));
  const repeated = queryDetailLayout.fields.filter(({ type }) => type !== "reserved");
  return records
    .slice(0, -1)
    .map((record) => {
      const asked = Object.fromEntries(repeated.map((field) => [field.key, textOf(record, field)]));
      return `${buildRecord(queryResponseLayout, { ...asked, ...answer(asked, date) }).padEnd(300)}\r\n`;
    })
    .join("");
}
