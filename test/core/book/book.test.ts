import { aRow, auxiliaryRow, bookOf, cellsFor, clear, detailRow, put, type } from "./books";

const [odessa, bram] = [detailRow(0), detailRow(1)];
const owners = (book) => book.auxiliary.rows.map((row) => book.detailOf(row)?.id);

describe("an auxiliary row", () => {
  test("belongs to the detail row that it names, wherever it stands", () => {
    const book = bookOf({
      detail: [odessa, bram],
      auxiliary: [auxiliaryRow(bram, 2), auxiliaryRow(odessa, 1), auxiliaryRow(bram, 2)],
    });
    expect(owners(book)).toEqual([2, 1, 2]);
    expect(book.reportOf(book.detail.rows[1]).auxiliaries.map(({ line }) => line)).toEqual([1, 3]);
  });

  test("stays with its detail when only the DCN is changed to another report's", () => {
    const book = bookOf({ detail: [odessa, bram], auxiliary: [auxiliaryRow(odessa, 1)] });
    book.settle([type(book.auxiliary, 0, { dcn: "D1" })]);
    expect(owners(book)).toEqual([1]);
  });

  test("goes to another detail when it is given that one's DCN and person", () => {
    const book = bookOf({ detail: [odessa, bram], auxiliary: [auxiliaryRow(odessa, 1)] });
    const touch = type(book.auxiliary, 0, { dcn: "D1", firstName: "BRAM", ssn: "512000001" });
    const { relinked } = book.settle([touch]);
    expect(owners(book)).toEqual([2]);
    expect(book.auxiliariesOf(book.detail.rows[0])).toEqual([]);
    expect([...relinked.details].map(({ id }) => id)).toEqual([1, 2]);
  });

  test.each([
    ["the same DCN and person", {}, 2],
    ["one slip in the person", { lastName: "THORNBERRY" }, 2],
    ["the same DCN and another person", { firstName: "NOEL", ssn: "512999999" }, undefined],
    ["the same person and another DCN", { dcn: "D9" }, undefined],
  ])("that is typed in with %s is attached only if it is plainly that detail's", (_, texts, id) => {
    const book = bookOf({ detail: [odessa, bram], auxiliary: [auxiliaryRow(bram, "", texts)] });
    expect(owners(book)).toEqual([id]);
  });

  test("follows a copy of its detail once the original is gone, but no other file's record", () => {
    const auxiliary = [auxiliaryRow(bram, 1, {}, { source: "m.txt:2" })];
    const copy = (source) => detailRow(1, {}, { id: "5", source });
    expect(owners(bookOf({ detail: [copy("m.txt:1")], auxiliary }))).toEqual([5]);
    expect(owners(bookOf({ detail: [copy("later.txt:1")], auxiliary }))).toEqual([undefined]);
  });

  test("that fits two details belongs to neither", () => {
    const book = bookOf({ detail: [bram, bram], auxiliary: [auxiliaryRow(bram, "")] });
    expect(owners(book)).toEqual([undefined]);
  });

  test("that was out of place in its file is attached only once its Source is cleared", () => {
    const stray = auxiliaryRow(bram, "", {}, { source: "m.txt:7" });
    const book = bookOf({ detail: [bram], auxiliary: [stray] });
    expect(owners(book)).toEqual([undefined]);
    book.settle([type(book.auxiliary, 0, { source: "" })]);
    expect(owners(book)).toEqual([1]);
  });

  test("loses a detail that is cleared", () => {
    const book = bookOf({ detail: [odessa], auxiliary: [auxiliaryRow(odessa, 1)] });
    book.settle([clear(book.detail, 0)]);
    expect(owners(book)).toEqual([undefined]);
  });

  test("of a deleted detail never passes to a new row", () => {
    const typedIn = detailRow(2, {}, { id: "" });
    const book = bookOf({ detail: [odessa, typedIn], auxiliary: [auxiliaryRow(bram, 2)] });
    expect(book.detail.rows.map(({ id }) => id)).toEqual([1, 3]);
    expect(owners(book)).toEqual([undefined]);
  });
});

test("a copy of a row gets an id of its own, and a blank row gets none", () => {
  const book = bookOf({ detail: [odessa, bram] });
  const copy = cellsFor(book.detail, { ...odessa, notes: { id: "1" } });
  book.settle([put(book.detail, 2, copy), clear(book.detail, 3)]);
  expect(book.detail.rows.map(({ id }) => id)).toEqual([1, 2, 3, 0]);
});

test("a sort changes where rows stand, and not the order of the records", () => {
  const { detail } = bookOf({ detail: [odessa, bram] });
  expect(detail.reorder(["2", "2"])).toBe(false);
  expect(detail.reorder(["2", "1"])).toBe(true);
  expect(detail.records().map((row) => [row.id, detail.rowNumber(row)])).toEqual([
    [1, 3],
    [2, 2],
  ]);
});

test("rows are found by their DCN in any letter case, as it is after an edit", () => {
  const book = bookOf({ detail: [odessa, bram] });
  const { dcns } = book.settle([type(book.detail, 1, { dcn: "d0" })]);
  expect([...dcns].sort()).toEqual(["D0", "D1"]);
  expect(book.detailsByDcn.get("D0").map(({ id }) => id)).toEqual([1, 2]);
  expect(book.detailsByDcn.get("D1")).toEqual([]);
});

test("the claimants follow an edit of the A records, and are kept through any other", () => {
  const book = bookOf({ a: [aRow(0)], detail: [odessa] });
  const before = book.claimants();
  book.settle([type(book.detail, 0, { gender: "1" }), type(book.a, 0, { problems: "a mark" })]);
  expect(book.claimants()).toBe(before);
  expect(before.byPrefix(odessa.prefix)).toBeDefined();

  book.settle([type(book.a, 0, { claimantNumber: "00002" })]);
  expect(book.claimants().byPrefix(odessa.prefix)).toBeUndefined();
});
