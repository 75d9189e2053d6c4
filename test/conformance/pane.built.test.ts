import { readFileSync } from "node:fs";
import { DETAIL, inPane } from "../../scripts/browser/pane-driver";
import { describeWithReference, sample } from "./shared";

const A_FILE = sample("55555AIN01IN9900120240701.txt");
const text = (bytes: Uint8Array) => Buffer.from(bytes).toString("latin1");
const expected = (name: string) => readFileSync(sample(name), "latin1");

describeWithReference("the pane on the reference samples", () => {
  test("the current edition gives the expected file in both styles", () =>
    inPane(async (me, { pane }) => {
      await me.choose([A_FILE, sample("section111-current.txt")]);
      await me.fill();
      expect(text((await me.export()).bytes)).toBe(expected("m-basic.txt"));
      await me.withdrawFiles();
      await me.exportStyle("UDS");
      await pane.getByLabel("Date").fill("2024-07-01");
      const { name, bytes } = await me.download("Export the M file");
      expect(text(bytes)).toBe(expected(name));
    }));

  test("the 2010 edition gives the expected file, but for one edited cell", () =>
    inPane(async (me, { sheet }) => {
      await me.choose([sample("section111-2010.txt"), A_FILE]);
      await me.fill();
      await sheet.type(DETAIL, "Description of Illness or Injury", 0, "STRAIN OF THE UPPER BACK");
      expect(text((await me.export()).bytes)).toBe(
        expected("m-basic-2010.txt").replace("LOWER", "UPPER"),
      );
    }));
});
