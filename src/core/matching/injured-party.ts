import { knownDate, unpadded } from "../known";
import { aLayout, detailLayouts, EDITIONS, type Edition, type Field } from "../layouts";
import { nameOfReport, type Name } from "../people/names";
import { ssnAt, type Ssn } from "../people/ssn";
import type { Report } from "../records";
import { numberKey } from "./claim-numbers";
import type { ARow } from "./claimant";

const NAME_1 = aLayout.field("claimantName1");
const NAME_2 = aLayout.field("claimantName2");
const POLICY_NUMBER = aLayout.field("policyNumber");

const KEYS = [
  "ssn",
  "lastName",
  "firstName",
  "middleInitial",
  "birthDate",
  "cmsIncidentDate",
  "industryIncidentDate",
  "claimNumber",
  "policyNumber",
] as const;

type Fields = Record<(typeof KEYS)[number], Field>;

const FIELDS = Object.fromEntries(
  EDITIONS.map((edition) => [
    edition,
    Object.fromEntries(KEYS.map((key) => [key, detailLayouts[edition].field(key)])),
  ]),
) as Record<Edition, Fields>;

/**
 * The injured party as a report describes them. A number is 0 where the report does not give it.
 */
export class InjuredParty {
  readonly ssn: Ssn;
  readonly birthDate: number;
  readonly cmsDate: number;
  readonly industryDate: number;
  readonly claimNumber: string;
  readonly claimKey: string;
  private readonly text: string;
  private readonly fields: Fields;
  private parsedName: Name | undefined;

  /** `placeholders` are SSNs that look real, but that different people share. */
  constructor({ edition, detail: { text } }: Report, placeholders?: ReadonlySet<Ssn>) {
    const fields = FIELDS[edition];
    this.text = text;
    this.fields = fields;
    const ssn = ssnAt(text, fields.ssn);
    this.ssn = placeholders?.has(ssn) ? 0 : ssn;
    this.birthDate = knownDate(text, fields.birthDate);
    this.cmsDate = knownDate(text, fields.cmsIncidentDate);
    this.industryDate = knownDate(text, fields.industryIncidentDate);
    this.claimNumber = unpadded(text, fields.claimNumber);
    this.claimKey = numberKey(this.claimNumber);
  }

  /** Read only when asked for, as most reports spell it exactly as their claimant does. */
  get name(): Name {
    const { text, fields } = this;
    return (this.parsedName ??= nameOfReport(
      unpadded(text, fields.lastName),
      unpadded(text, fields.firstName),
      unpadded(text, fields.middleInitial),
    ));
  }

  /**
   * Whether the row spells the name exactly as the report does, which is quicker than parsing
   * names.
   */
  isSpelledAs(row: ARow): boolean {
    const { text, fields } = this;
    if (unpadded(row.text, NAME_1) !== unpadded(text, fields.lastName)) return false;
    const first = unpadded(text, fields.firstName);
    const given = unpadded(row.text, NAME_2);
    return given === first || given === `${first} ${unpadded(text, fields.middleInitial)}`;
  }

  hasPolicyNumberOf(row: ARow): boolean {
    return this.policyNumber === unpadded(row.text, POLICY_NUMBER);
  }

  get policyNumber(): string {
    return unpadded(this.text, this.fields.policyNumber);
  }
}
