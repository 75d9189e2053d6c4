import { ADDRESS_STATES } from "./codes";
import {
  cmsDate,
  code,
  conditional,
  constant,
  declareLayout,
  digits,
  numeric,
  required,
  reserved,
  text,
} from "./declare";

export const TIN_FILE_TYPE = "NGHPTIN";

const rreId = digits("rreId", "RRE ID", 9, required);
const submission = [
  rreId,
  constant("fileType", "File Type", TIN_FILE_TYPE),
  cmsDate("submissionDate", "Submission Date", required),
];

export const tinHeaderLayout = declareLayout("TIN header", [
  constant("recordId", "Record Identifier", "NGTH"),
  submission,
  reserved(2192),
]);

/**
 * NGTD: the mailing address for one TIN and Office Code. The reserved bytes hold a foreign address
 * and a recovery agent, whose positions are not known well enough to write.
 */
export const tinDetailLayout = declareLayout("TIN detail", [
  constant("recordId", "Record Identifier", "NGTD"),
  rreId,
  digits("tin", "TIN", 9, { ...required, holds: "tin" }),
  digits("officeCode", "Office Code", 9, { holds: "number" }),
  text("mailingName", "Mailing Name", 70, required),
  text("address1", "Address 1", 50, conditional),
  text("address2", "Address 2", 50),
  text("city", "City", 30, conditional),
  code("state", "State", 2, ADDRESS_STATES, conditional),
  numeric("zip", "ZIP", 5, { ...conditional, holds: "zip" }),
  numeric("zip4", "ZIP+4", 4, { holds: "zip4" }),
  reserved(1978),
]);

export const tinTrailerLayout = declareLayout("TIN trailer", [
  constant("recordId", "Record Identifier", "NGTT"),
  submission,
  digits("recordCount", "Record Count", 7, required),
  reserved(2185),
]);
