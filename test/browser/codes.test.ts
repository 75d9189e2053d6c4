import { partsOf } from "../../src/core/book/form-parts";
import { auxiliaryLayout, detailLayouts, prefixLayout, valueOf } from "../../src/core/layouts";
import { DETAIL, fileOf, inPane, linesOf } from "../../scripts/browser/pane-driver";
import { person } from "../builders/estate";
import { auxiliaryOf } from "../builders/records";

const layout = detailLayouts.current;
const coded = partsOf("current")
  .flatMap(({ fields }) => fields)
  .filter(({ type }) => type === "code");
const reports = Math.max(...coded.map(({ codes }) => codes.size));

const states = coded.filter(({ codes }) => codes === layout.field("repState").codes);

/**
 * The nth report is given the nth code of each field that has so many. The nine addresses share one
 * list of states and take turns, unless UDSM_EVERY_CODE is set: that takes minutes.
 */
const typedInto = (n: number) =>
  coded.flatMap((field) => {
    const waits = states.includes(field) && states[n % states.length] !== field;
    const isTyped = n < field.codes.size && (!waits || process.env.UDSM_EVERY_CODE);
    return isTyped ? { field, code: [...field.codes.keys()][n] } : [];
  });

/** A report whose coded fields are empty, and on the form because their parts are in use. */
function records(n: number) {
  const isTyped = (party: string) => typedInto(n).some(({ field }) => field.block === party);
  const cities = (...parties: string[]) =>
    Object.fromEntries(parties.filter(isTyped).map((party) => [`${party}City`, "MUNCIE"]));
  const empty = typedInto(n).flatMap(({ field }) =>
    layout.find(field.key) ? [[field.key, ""]] : [],
  );
  const { detail, prefix } = person(n, {
    ...cities("rep", "claimant1", "claimant1Rep"),
    ...Object.fromEntries(empty),
    ...(n < 2 && { legalName: "LARKSPUR", msaPeriod: "05" }),
  });
  const claimants = [2, 3, 4].flatMap((no) => [`claimant${no}`, `claimant${no}Rep`]);
  return [prefix + detail, prefix + auxiliaryOf(detail, cities(...claimants))];
}

test(
  "every code, typed into the form key by key, is in the export",
  () =>
    inPane(async (me, { pane, page, sheet }) => {
      const all = Array.from({ length: reports }, (_, n) => n);
      await me.choose([fileOf("m.txt", all.flatMap(records))]);
      await sheet.select(DETAIL, "DCN", 0);
      await me.click("Open report");
      for (const n of all) {
        await sheet.select(DETAIL, "DCN", n);
        await pane.getByText(`Row ${n + 2}.`).waitFor();
        for (const { field, code } of typedInto(n)) {
          await pane.locator(`label:text-is("${field.name}") + span input`).focus();
          await page.keyboard.type(n % 2 ? code.toLowerCase() : code);
          await page.keyboard.press("Tab");
        }
      }

      await me.step("Export");
      await me.exportStyle("Basic");
      await me.click(/^Export/);
      const lines = linesOf(await me.download("Export anyway"));
      const exported = (n: number, { key }) => {
        const own = layout.find(key) ?? auxiliaryLayout.field(key);
        return valueOf(lines[2 * n + (layout.find(key) ? 0 : 1)].slice(prefixLayout.length), own);
      };
      for (const n of all) {
        const typed = typedInto(n);
        expect(typed.map(({ field }) => `${field.key} ${exported(n, field)}`)).toEqual(
          typed.map(({ field, code }) => `${field.key} ${code}`),
        );
      }
    }),
  600_000,
);
