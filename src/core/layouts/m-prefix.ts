import { conditional, declareLayout, digits, required, text } from "./declare";

/** The five fields in front of each CMS record, which identify its claimant in the A file. */
export const prefixLayout = declareLayout("M prefix", [
  digits("naic", "NAIC", 5, required),
  text("insolventClaimNumber", "Insolvent Co's Claim Number", 20, required),
  text("receiverClaimNumber", "Receiver Claim Number", 20, conditional),
  text("fundClaimNumber", "Fund Claim Number", 20, conditional),
  digits("claimantNumber", "Claimant Number", 5, { ...required, holds: "number" }),
]);

export const M_CLAIM_NUMBERS = ["insolventClaimNumber", "receiverClaimNumber", "fundClaimNumber"];
