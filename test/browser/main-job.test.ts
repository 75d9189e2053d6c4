import { auxiliaryOf } from "../builders/records";
import { people, person } from "../builders/estate";
import { DETAIL, fileOf, inPane, linesOf } from "../../scripts/browser/pane-driver";

const list = [
  person(0, { policyNumber: "00123" }),
  person(1, { policyNumber: "=A1" }),
  person(2, { policyNumber: "1E5" }),
];
const auxiliary = auxiliaryOf(list[1].detail);
const inputs = [
  fileOf("cms.txt", [list[0].detail, list[1].detail, auxiliary, list[2].detail]),
  fileOf(
    "a.txt",
    list.map(({ a }) => a),
  ),
];

test("import, fill, edit and export give the expected bytes in both styles", () =>
  inPane(async (me, { sheet, pane }) => {
    await me.choose(inputs);
    expect(await sheet.column(DETAIL, "Policy Number")).toEqual(["00123", "=A1", "1E5"]);
    await me.click("Next: Match the reports");
    await me.click("Match the reports");
    await sheet.type(DETAIL, "Middle Initial", 2, "Q");

    const edited = person(2, { policyNumber: "1E5", middleInitial: "Q" });
    const expected = [
      list[0].prefix + list[0].detail,
      list[1].prefix + list[1].detail,
      list[1].prefix + auxiliary,
      edited.prefix + edited.detail,
    ];
    expect(Buffer.from((await me.export()).bytes)).toEqual(fileOf("", expected).bytes);

    await me.withdrawFiles();
    await me.exportStyle("UDS");
    await pane.getByLabel("From", { exact: true }).fill("IN01");
    await pane.getByLabel("To", { exact: true }).fill("IN10");
    await pane.getByLabel("Date").fill("2024-07-01");
    const uds = await me.download("Export the M file");
    expect(uds.name).toBe("12345MIN01IN1000120240701.txt");
    expect(linesOf(uds)).toEqual([
      "HEADER02            12345MIN01IN10001202407012024070120240701P&CN".padEnd(2291),
      ...expected.map((line) => `M${line}`),
      "TRAILER             12345MIN01IN10001202407012024070120240701P&C000000004000000000000000".padEnd(
        2291,
      ),
    ]);
  }));

test("files can be dropped on the pane, and a wrong one is refused by name", () =>
  inPane(async (me, { sheet, pane }) => {
    const drop = async (name: string, text: string) => {
      const dataTransfer = await pane.evaluateHandle(
        ([fileName, content]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([content], fileName));
          return transfer;
        },
        [name, text],
      );
      await pane.dispatchEvent("main", "drop", { dataTransfer });
      await me.done();
    };
    await drop("<b>scan</b>.pdf", "%PDF-1.7\n");
    expect(await me.text("[role=alert]")).toMatch(/^<b>scan<\/b>\.pdf .*PDF/);
    expect(await sheet.tableNames()).toEqual([]);
    await drop(
      "claims",
      people(2)
        .map(({ a }) => a)
        .join("\n"),
    );
    expect(await sheet.column("udsm_ARecords", "Insolvent Co's Claim Number")).toEqual([
      "WC-1000",
      "WC-1001",
    ]);
  }));

test("while a cell is being typed in, the pane says what it is waiting for", () =>
  inPane(async (me, { sheet, pane }) => {
    await me.choose(inputs);
    await me.step("Fill");
    await sheet.act({ type: "startEditing" });
    await me.button("Match the reports").click();
    await pane.getByText("finish typing in a cell").waitFor();
    await sheet.act({ type: "stopEditing" });
    await me.done();
    expect(await me.text("footer")).toContain("3 of 3 reports matched");
  }));

test("a long import can be canceled, and leaves no table behind", () =>
  inPane(async (me, app) => {
    await app.importFiles([
      fileOf(
        "cms.txt",
        people(8000).map(({ detail }) => detail),
      ),
    ]);
    await app.pane.getByText("Writing the sheets").waitFor({ timeout: 60_000 });
    await me.click("Cancel");
    expect(await me.text("footer")).toContain("Canceled");
    // The journal's hidden sheet stays, since deleting a sheet would clear Excel's Undo.
    const [first, ...added] = (await app.sheet.outline()).sheets;
    expect(first.name).toBe("Sheet1");
    expect(added).toMatchObject([
      { name: "udsm~work", isVisible: false, rowCount: 1, columnCount: 1 },
    ]);
    expect(await app.sheet.values("udsm~work", "A1")).toEqual([[""]]);
  }));
