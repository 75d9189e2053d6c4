import { claimant, injuredParty, tpoc } from "./cms-blocks";
import { constant, declareLayout, numbered, required, reserved, text } from "./declare";

/** NGCE: claimants 2-4 and TPOC 2-5. It follows its detail directly. */
export const auxiliaryLayout = declareLayout("CMS auxiliary", [
  constant("recordId", "Record Identifier", "NGCE"),
  text("dcn", "DCN", 15, required),
  injuredParty,
  claimant(2),
  reserved(20),
  claimant(3),
  reserved(20),
  claimant(4),
  numbered(2, 5, tpoc),
  reserved(273),
]);

/** The keys of the fields that an auxiliary repeats of its detail. */
export const REPEATED_KEYS = ["dcn", "medicareId", "ssn", "lastName", "firstName"];

export const REPEATED_FIELDS = REPEATED_KEYS.map((key) => auxiliaryLayout.field(key));

/** The values that only an auxiliary has. */
export const AUXILIARY_FIELDS = auxiliaryLayout.fields.filter(
  ({ key, type }) => type !== "reserved" && key !== "recordId" && !REPEATED_KEYS.includes(key),
);
