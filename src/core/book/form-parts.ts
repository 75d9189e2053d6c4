import { byNumbers } from "../groups";
import { auxiliaryLayout, detailLayouts, prefixLayout, type Edition, type Field } from "../layouts";

/** Fields that the form shows together. */
export interface FormPart {
  readonly key: string;
  readonly section: string;
  /** "" for a section's own fields. */
  readonly title: string;
  /** Completes "Add ...", for a part that a report may do without. */
  readonly kind?: string;
  /** The part that must be there first, such as the claimant of a representative. */
  readonly after?: string;
  readonly fields: readonly Field[];
}

export const SECTIONS = [
  "Injured party",
  "Injury",
  "Plan",
  "Payments",
  "Representative",
  "Claimants",
  "Claim and submission",
] as const;

type Section = (typeof SECTIONS)[number];

/** The field at which each section's own fields begin. */
const SECTION_STARTS: Readonly<Record<string, Section>> = {
  naic: "Claim and submission",
  medicareId: "Injured party",
  cmsIncidentDate: "Injury",
  selfInsured: "Plan",
  orm: "Payments",
};

const OPTIONAL: readonly [block: RegExp, section: Section, kind: string][] = [
  [/^diagnoses$/, "Injury", "a diagnosis"],
  [/^product$/, "Injury", "product details"],
  [/^selfInsurance$/, "Plan", "self-insurance"],
  [/^contact$/, "Plan", "a plan contact"],
  [/^noFault$/, "Plan", "a no-fault limit"],
  [/^tpoc\d$/, "Payments", "a settlement"],
  [/^msa$/, "Payments", "a Medicare set-aside"],
  [/^rep$/, "Representative", "an attorney or other representative"],
  [/^claimant\d$/, "Claimants", "a claimant"],
  [/^claimant\dRep$/, "Claimants", "a claimant's representative"],
];

const known = new Map<Edition, FormPart[]>();

/** Every field that a person may edit, once, in the order of the form. */
export function partsOf(edition: Edition): readonly FormPart[] {
  if (!known.has(edition)) known.set(edition, listParts(edition));
  return known.get(edition) ?? [];
}

function listParts(edition: Edition): FormPart[] {
  const detail = detailLayouts[edition];
  const blocks = [...detail.blocks, ...auxiliaryLayout.blocks];
  const ownFields = auxiliaryLayout.fields.filter(({ key }) => !detail.find(key));
  const parts = new Map<string, FormPart & { fields: Field[] }>();
  let current: Section = "Claim and submission";
  for (const field of [...prefixLayout.fields, ...detail.fields, ...ownFields]) {
    current = SECTION_STARTS[field.key] ?? current;
    if (field.type === "reserved" || field.key === "recordId") continue;
    const { block = "" } = field;
    const [, section = current, kind] = OPTIONAL.find(([pattern]) => pattern.test(block)) ?? [];
    // Diagnoses are added one at a time.
    const isSingle = block === "diagnoses";
    const key = kind === undefined ? section : isSingle ? field.key : block;
    const name = blocks.find((each) => each.key === block)?.name ?? "";
    const title = kind === undefined || isSingle || block === "rep" ? "" : titleOf(name);
    const after = /^(claimant\d)Rep$/.exec(block)?.[1];
    if (!parts.has(key)) parts.set(key, { key, section, title, kind, after, fields: [] });
    parts.get(key)?.fields.push(field);
  }
  // A section begins with its own fields, and the set-aside follows every settlement.
  const rank = ({ section, kind, key }: FormPart): number[] => [
    SECTIONS.indexOf(section as Section),
    Number(kind !== undefined),
    Number(key === "msa"),
  ];
  return [...parts.values()].sort((a, b) => byNumbers(rank(a), rank(b)));
}

function titleOf(block: string): string {
  return block.replace(/^TPOC (\d)$/, "Settlement $1 (TPOC)").replace(/ Rep$/, "'s representative");
}
