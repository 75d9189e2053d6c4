import { followDetails } from "../../../src/core/book/follow-detail";
import { auxiliaryRow, bookOf, brief, clear, detailRow, type } from "./books";

const [odessa, bram] = [detailRow(0), detailRow(1)];
const twoReports = (texts = {}) =>
  bookOf({
    detail: [odessa, bram],
    auxiliary: [auxiliaryRow(bram, 2), auxiliaryRow(odessa, 1, texts)],
  });

const following = (book, values) => brief(followDetails(book, [type(book.detail, 0, values)]));

test.each([
  ["lastName", "THORNBERRY"],
  ["firstName", "ODETTE"],
  ["ssn", "512000009"],
  ["dcn", "D9"],
  ["claimantNumber", "00002"],
])("a correction of the detail's %s reaches its own auxiliary", (key, value) => {
  expect(following(twoReports(), { [key]: value })).toEqual([`auxiliary 2 ${key} ${value}`]);
});

test("a field that an auxiliary does not repeat changes nothing there", () => {
  expect(following(twoReports(), { gender: "1" })).toEqual([]);
});

test("a value that was typed in the auxiliary stays", () => {
  const book = twoReports({ lastName: "THORNE" });
  expect(following(book, { lastName: "THORNBERRY", dcn: "D9" })).toEqual(["auxiliary 2 dcn D9"]);
});

test("a value that does not fit is not passed on, and its correction is", () => {
  const book = twoReports();
  expect(following(book, { ssn: "5120000091234" })).toEqual([]);
  expect(following(book, { ssn: "512000009" })).toEqual(["auxiliary 2 ssn 512000009"]);
});

test("another person typed over the row does not get the auxiliary's payments", () => {
  expect(following(twoReports(), { firstName: "NOEL", ssn: "512999999" })).toEqual([]);
});

test("clearing the detail's row leaves the auxiliary as it is", () => {
  const book = twoReports();
  expect(followDetails(book, [clear(book.detail, 0)])).toEqual([]);
});

test("the auxiliary stays with the original when a copy that took its id is corrected", () => {
  const book = bookOf({
    detail: [odessa, detailRow(0, {}, { id: "1" })],
    auxiliary: [auxiliaryRow(odessa, 1)],
  });
  const touch = type(book.detail, 0, { dcn: "D9" });
  expect(followDetails(book, [touch])).toEqual([]);
  book.settle([touch]);
  expect(book.detailOf(book.auxiliary.rows[0])).toBe(book.detail.rows[1]);
});
