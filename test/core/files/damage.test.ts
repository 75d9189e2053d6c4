import { aRecord, auxiliaryOf, detail } from "../../builders/records";
import {
  CLEAN,
  aRecords,
  cmsRecords,
  inCms,
  inUds,
  joined,
  numberedDetail,
  read,
  readSource,
  sourceOf,
  trimmed,
} from "./build-files";

const [one, two, auxiliary, three] = cmsRecords;

describe("a cut-off file", () => {
  test.each(CLEAN)("$title cut inside its last record has one M20, on that line", (file) => {
    const at = file.lines.findLastIndex((line) => line.endsWith(file.records.at(-1)));
    for (const end of ["\r\n", ""]) {
      for (const kept of [2, 40, 100, 300]) {
        const result = read(joined(file.lines.slice(0, at), end) + file.lines[at].slice(0, kept));
        // With no line ends, a stub too short to be known is data beyond the record before.
        if (end === "" && kept < 100) expect(result.problems[0].severity).toBe("error");
        else expect(result.faults).toEqual([`M20 on ${at + 1}`]);
        expect(result.texts).toEqual(file.records.slice(0, -1));
      }
    }
  });

  test("cut between records, it misses its trailer", () => {
    const result = read(inCms(cmsRecords).slice(0, -2));
    expect(result.faults).toEqual(["M20 on 4"]);
    expect(result.problems[0].message).toContain("cut off after 3 records");
  });

  test("cut inside the trailer, it has no count", () => {
    expect(read([...inCms([one]).slice(0, 2), "NGCT00005"]).faults).toEqual(["M20 on 3"]);
  });

  test("the first of two joined files misses its trailer", () => {
    expect(read([...inCms([one]).slice(0, 2), ...inCms([three])]).faults).toEqual(["M20 on 2"]);
  });

  test("with no trailer to miss, a record that stops anywhere in its data is still cut", () => {
    const end = three.trimEnd().length;
    for (const before of [[one], trimmed([one])]) {
      for (let kept = 1; kept < end; kept += kept < 1570 ? 13 : 1) {
        const { faults } = read(joined(before) + three.slice(0, kept));
        expect({ kept, faults }).toEqual({ kept, faults: ["M20 on 2"] });
      }
    }
  });

  test("an A record without a trailer is cut wherever it stops", () => {
    for (let kept = 1; kept < 651; kept += 3) {
      const { faults } = read(joined([aRecords[0]]) + aRecords[1].slice(0, kept));
      expect({ kept, faults }).toEqual({ kept, faults: ["M20 on 2"] });
    }
  });

  test("a line cut among whole lines is M20, and the count does not add another", () => {
    const result = read(inCms([one, three.slice(0, 1000), one]));
    expect(result).toMatchObject({ faults: ["M20 on 3"], texts: [one, one] });
  });

  test("a trimmed record that lacks its last values is not cut", () => {
    const blank = aRecord({ aggregatePolicy: "", deductiblePolicy: "" });
    for (const lines of [[aRecord(), blank], inUds("A", [aRecord(), blank])]) {
      expect(read(trimmed(lines))).toMatchObject({ problems: [], texts: [aRecord(), blank] });
    }
    const withoutOrm = detail().slice(0, 1200).padEnd(2220);
    expect(read(trimmed([withoutOrm]))).toMatchObject({ problems: [], texts: [withoutOrm] });
  });
});

describe("the trailer", () => {
  test.each([3, 5])("stating %i for four records is M20", (stated) => {
    const { problems } = read(inCms(cmsRecords, stated));
    expect(problems).toMatchObject([
      { code: "M20", severity: "error", line: 6, field: "recordCount" },
    ]);
    expect(problems[0].message).toContain(`counts ${stated} records, but the file has 4`);
  });

  test("each header and trailer of joined files is told before the next record", () => {
    const events = [];
    const lines = [...inCms([one], 1, "20240115"), ...inCms([two, auxiliary], 3, "20240415")];
    readSource(sourceOf(lines), {
      onHeader: ({ line, date }) => events.push({ line, date }),
      onTrailer: (count) => events.push(count),
    });
    expect(events).toEqual([
      { line: 1, date: "20240115" },
      { line: 3, text: lines[2], stated: 1, counted: 1 },
      { line: 4, date: "20240415" },
      { line: 7, text: lines[6], stated: 3, counted: 2 },
    ]);
  });
});

describe("M21", () => {
  const lines = inUds("A", aRecords);
  const changed = (at, from, to) => lines.with(at, lines[at].replace(from, to));

  test.each([
    ["a trailer of another company", changed(4, "12345", "54321"), 5, "naic"],
    ["a trailer of another day", changed(4, "20240701", "20240702"), 5, "preparedDate"],
    ["a total that is not the sum", changed(4, "750000+", "750000-"), 5, "totalAmount"],
    ["a negative amount left out of the total", changed(1, "250000+", "250000-"), 5, "totalAmount"],
    ["a record of another type", changed(2, "A", "E"), 3, "recordType"],
    ["another RRE ID", inCms([one]).with(0, "NGCH000099999NGHPCLM20240615"), 3, "rreId"],
  ])("warns of %s", (_, input, line, field) => {
    expect(read(input).problems).toMatchObject([{ code: "M21", severity: "warning", line, field }]);
  });

  test("warns once of each company that is not the header's", () => {
    const records = ["11111", "11111", "12345", "22222"].map((naic) => aRecord({ naic }));
    expect(read(inUds("A", records)).faults).toEqual(["M21 on 2", "M21 on 5"]);
  });

  test("holds a UDS file name against the header", () => {
    expect(read(lines, "in/12345ain01in1000120240701 (1).txt").problems).toEqual([]);
    expect(read(lines, "in/12345AIN01IN1000120240801.txt").problems).toMatchObject([
      { code: "M21", line: 1, field: "preparedDate" },
    ]);
  });
});

describe("M22", () => {
  test.each(CLEAN)(
    "$title with data beyond a record's end names the line",
    ({ lines, records }) => {
      const result = read(lines.with(1, `${lines[1]}  EXTRA`));
      expect(result).toMatchObject({ faults: ["M22 on 2"], texts: records });
    },
  );

  test.each(CLEAN)("$title is read on past a line that is no record", ({ lines, records }) => {
    const result = read(lines.toSpliced(1, 0, "PAGE 2 OF 9"));
    expect(result).toMatchObject({ faults: ["M22 on 2"], texts: records });
  });

  test("a record of another kind is named as such", () => {
    const { problems } = read([one, aRecord(), three]);
    expect(problems).toMatchObject([{ code: "M22", line: 2, severity: "error", field: "" }]);
    expect(problems[0].message).toContain("belongs in a UDS A file");
  });

  test.each([
    ["gained", `${three.slice(0, 50)}X${three.slice(50)}`],
    ["lost", three.slice(0, 50) + three.slice(51)],
  ])("a line that %s a character is left out", (_, shifted) => {
    expect(read(inCms([one, shifted, one]))).toMatchObject({
      faults: ["M22 on 3"],
      texts: [one, one],
    });
  });

  test("the auxiliary of a lost detail never joins the report before", () => {
    const result = read(inCms([one, `XX${two.slice(2)}`, auxiliary, three]));
    expect(result).toMatchObject({ faults: ["M22 on 3"], texts: [one, three] });
    expect(result.problems[0].message).toContain("auxiliary record on line 4");
  });

  test("an auxiliary stays with its own detail across a stray line", () => {
    expect(read([two, "PAGE 2", auxiliaryOf(two)]).texts).toEqual([two, auxiliary]);
  });

  test("a damaged record in a file with no line ends costs only itself", () => {
    const records = [1, 2, 3, 4].map((n) => numberedDetail(n));
    for (const at of [0, 1, 2]) {
      const result = read(inCms(records.with(at, `XX${records[at].slice(2)}`)).join(""));
      expect(result).toMatchObject({
        faults: [`M22 on ${at + 2}`],
        texts: records.toSpliced(at, 1),
      });
    }
  });

  test("text in a header's padding is reported", () => {
    const lines = inCms([one]);
    expect(read(lines.with(0, `${lines[0].trimEnd()}   NOTE`)).faults).toEqual(["M22 on 1"]);
  });
});
