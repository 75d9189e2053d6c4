import { textsOf, type Claimant } from "../matching/claimant";

// prettier-ignore
const PARTS_OF_BODY: Readonly<Record<number, string>> = {
  10: "several parts of the head", 11: "skull", 12: "brain", 13: "ear", 14: "eye", 15: "nose",
  16: "teeth", 17: "mouth", 18: "soft tissue of the head", 19: "bones of the face",
  20: "several parts of the neck", 21: "vertebrae of the neck", 22: "disc in the neck",
  23: "spinal cord in the neck", 24: "larynx", 25: "soft tissue of the neck", 26: "windpipe",
  30: "several parts of the arms", 31: "upper arm", 32: "elbow", 33: "forearm", 34: "wrist",
  35: "hand", 36: "finger", 37: "thumb", 38: "shoulder", 39: "wrist and hand",
  40: "several parts of the trunk", 41: "upper back", 42: "lower back", 43: "disc in the back",
  44: "chest", 45: "sacrum or tailbone", 46: "pelvis", 47: "spinal cord in the back",
  48: "internal organs", 49: "heart",
  50: "several parts of the legs", 51: "hip", 52: "thigh", 53: "knee", 54: "lower leg",
  55: "ankle", 56: "foot", 57: "toe", 58: "big toe",
  60: "lungs", 61: "abdomen or groin", 62: "buttocks", 63: "vertebrae of the lower back",
  64: "prosthesis or brace", 65: "part of body not known", 66: "no part of the body",
  90: "several parts of the body", 91: "one or more body systems", 99: "whole body",
};

// prettier-ignore
const NATURES_OF_INJURY: Readonly<Record<number, string>> = {
  1: "No bodily injury", 2: "Amputation", 3: "Angina", 4: "Burn", 7: "Concussion", 10: "Bruise",
  13: "Crush injury", 16: "Dislocation", 19: "Electric shock", 22: "Removal of an organ or tumor",
  25: "Foreign object", 28: "Fracture", 30: "Cold injury", 31: "Hearing loss from an accident",
  32: "Heat illness", 34: "Hernia", 36: "Infection", 37: "Inflammation",
  38: "Reaction to a vaccine", 40: "Cut", 41: "Heart attack", 42: "Poisoning",
  43: "Puncture wound", 46: "Rupture", 47: "Severed part", 49: "Sprain", 52: "Strain",
  53: "Fainting", 54: "Suffocation", 55: "Circulatory injury", 58: "Loss of sight",
  59: "Other injury", 60: "Disease from dust", 61: "Asbestosis", 62: "Coal miner's lung",
  63: "Cotton worker's lung", 64: "Silicosis", 65: "Breathing disorder",
  66: "Poisoning by a chemical", 67: "Poisoning by a metal", 68: "Skin inflammation",
  69: "Mental illness", 70: "Radiation injury", 71: "Other occupational disease",
  72: "Gradual hearing loss", 73: "Communicable disease", 74: "Cancer", 75: "AIDS",
  76: "Illness from work at a screen", 77: "Stress", 78: "Carpal tunnel", 79: "Hepatitis C",
  80: "Other cumulative injury", 83: "COVID-19", 90: "Several bodily injuries",
  91: "Bodily and mental injuries",
};

/** A code without a known meaning is shown as it is. */
function meaningOf(claimant: Claimant, key: string, meanings: Record<number, string>): string {
  const codes = new Set(textsOf(claimant, key).map((code) => code.trim().replace(/^0+/, "")));
  codes.delete("");
  return [...codes].map((code) => meanings[Number(code)] ?? `code ${code}`).join(" / ");
}

/** What the A records say of the injury. */
export interface Injury {
  /** WCIO's nature of injury and part of body, such as "Strain, shoulder". "" without either. */
  readonly coded: string;
  readonly description: string;
  /** Equal for like injuries. "" where the records say too little to call any two alike. */
  readonly group: string;
}

export function injuryOf(claimant: Claimant): Injury {
  const nature = meaningOf(claimant, "wcioNatureOfInjury", NATURES_OF_INJURY);
  const part = meaningOf(claimant, "wcioPartOfBody", PARTS_OF_BODY);
  const coded = [nature, part].filter(Boolean).join(", ");
  const description = textsOf(claimant, "injuryDescription").join(" / ").replace(/\s+/g, " ");
  const text = description.trim().toUpperCase();
  // Half of the pair, such as "Fracture" alone, does not make two injuries alike.
  const group = nature && part ? coded : text && [coded, text].filter(Boolean).join(": ");
  return { coded, description, group };
}
