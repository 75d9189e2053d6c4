import type { Codes } from "./layout";

export function codes(meanings: Record<string, string>): Codes {
  return new Map(Object.entries(meanings));
}

export const YES_NO = codes({ Y: "Yes", N: "No" });
export const YES_NO_UNKNOWN = codes({ Y: "Yes", N: "No", U: "Unknown" });

// prettier-ignore
const STATES = codes({
  AL: "Alabama", AK: "Alaska", AZ: "Arizona", AR: "Arkansas", CA: "California", CO: "Colorado",
  CT: "Connecticut", DE: "Delaware", DC: "District of Columbia", FL: "Florida", GA: "Georgia",
  HI: "Hawaii", ID: "Idaho", IL: "Illinois", IN: "Indiana", IA: "Iowa", KS: "Kansas",
  KY: "Kentucky", LA: "Louisiana", ME: "Maine", MD: "Maryland", MA: "Massachusetts",
  MI: "Michigan", MN: "Minnesota", MS: "Mississippi", MO: "Missouri", MT: "Montana",
  NE: "Nebraska", NV: "Nevada", NH: "New Hampshire", NJ: "New Jersey", NM: "New Mexico",
  NY: "New York", NC: "North Carolina", ND: "North Dakota", OH: "Ohio", OK: "Oklahoma",
  OR: "Oregon", PA: "Pennsylvania", RI: "Rhode Island", SC: "South Carolina", SD: "South Dakota",
  TN: "Tennessee", TX: "Texas", UT: "Utah", VT: "Vermont", VA: "Virginia", WA: "Washington",
  WV: "West Virginia", WI: "Wisconsin", WY: "Wyoming", AS: "American Samoa", GU: "Guam",
  MP: "Northern Mariana Islands", PR: "Puerto Rico", VI: "US Virgin Islands",
});

export const ADDRESS_STATES: Codes = new Map([...STATES, ["FC", "Foreign country"]]);
export const VENUES: Codes = new Map([...ADDRESS_STATES, ["US", "Federal"]]);

/** A No-Fault Insurance Limit that means there is none. */
export const NO_LIMIT = "99999999999";

/** What an A record holds where the receiver does not know a text or a date. */
export const UDS_UNKNOWN_TEXT = "UDSUNKNOWN";
export const UDS_UNKNOWN_DATE = "19010101";

/** A detail record's Action Type. */
export const ACTION_TYPES = { add: "0", delete: "1", update: "2" } as const;

/** An incident from this day on needs ICD-10 codes. */
export const ICD_10_BEGINS = 20151001;
/** CMS asks for an MSA Amount with every workers' compensation TPOC from this day on. */
export const MSA_REPORTING_BEGINS = 20250404;

export const isNaic = (text: string): boolean => /^\d{5}$/.test(text);
