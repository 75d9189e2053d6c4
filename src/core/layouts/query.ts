import { codes } from "./codes";
import {
  code,
  conditional,
  constant,
  declareLayout,
  digits,
  required,
  reserved,
  text,
  udsDate,
} from "./declare";

export const QUERY_FILE_TYPE = "NGHQ";

const submission = [
  digits("rreId", "RRE ID", 9, required),
  constant("fileType", "File Type", QUERY_FILE_TYPE),
  udsDate("date", "File Date", required),
];

const person = [
  text("medicareId", "Medicare ID", 12, { ...conditional, holds: "medicareId" }),
  text("lastName", "Last Name", 6, required),
  text("firstInitial", "First Initial", 1, required),
  udsDate("birthDate", "Date of Birth", required),
  code("gender", "Gender", 1, codes({ 0: "Unknown", 1: "Male", 2: "Female" }), required),
  text("ssn", "SSN", 9, { ...conditional, holds: "ssn" }),
];

const dcns = [text("rreDcn1", "RRE DCN 1", 30), text("rreDcn2", "RRE DCN 2", 30)];

/** The flat file that CMS's HEW program turns into a beneficiary query. */
export const queryHeaderLayout = declareLayout("Query header", [
  constant("recordId", "Header Indicator", "H0"),
  submission,
  reserved(177),
]);

export const queryDetailLayout = declareLayout("Query detail", [person, dcns, reserved(103)]);

export const queryTrailerLayout = declareLayout("Query trailer", [
  constant("recordId", "Trailer Indicator", "T0"),
  submission,
  digits("recordCount", "Record Count", 9, required),
  reserved(168),
]);

/** The start of each record that HEW gives back. What follows it has changed over the years. */
export const queryResponseLayout = declareLayout("Query response", [
  person,
  reserved(62),
  code(
    "disposition",
    "Disposition Code",
    2,
    codes({ "01": "A beneficiary", 51: "No match", DP: "Several matches" }),
    required,
  ),
  text("cmsDcn", "CMS DCN", 15),
  dcns,
]);
