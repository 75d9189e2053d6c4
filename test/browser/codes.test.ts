import { partsOf } from "../../src/core/book/form-parts";
import { auxiliaryLayout, detailLayouts, prefixLayout, valueOf } from "../../src/core/layouts";
import { fileOf, inPane, linesOf } from "../../scripts/browser/pane-driver";
import { person } from "../builders/estate";
import { auxiliaryOf } from "../builders/records";

const layout = detailLayouts.current;
const coded = partsOf("current")
  .flatMap(({ fields }) => fields)
  .filter(({ type }) => type === "code");
const reports = Math.max(...coded.map(({ codes }) => codes.size));

/** The nth report is given the nth code of each field that has so many. */
const typedInto = (n: number) =>
  coded.flatMap((field) =>
    n < field.codes.size ? { field, code: [...field.codes.keys()][n] } : [],
  );

// Drawing the sheet and a tall form would take most of the time.
const SMALL = { withoutGrid: true, viewport: { width: 400, height: 420 } };

/** A report whose coded fields are empty, and on the form because their parts are in use. */
function records(n: number) {
  const cities = (...parties: string[]) =>
    Object.fromEntries(parties.map((party) => [`${party}City`, "MUNCIE"]));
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
      const selectRow = (n: number) =>
        sheet.act({ type: "select", sheet: "CMS detail", at: `A${n + 2}` });
      await me.choose([fileOf("m.txt", all.flatMap(records))]);
      await selectRow(0);
      await me.click("Open report");
      for (const n of all) {
        await me.done();
        await selectRow(n);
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
    }, SMALL),
  600_000,
);
