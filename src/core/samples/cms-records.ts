import {
  auxiliaryLayout,
  buildRecord,
  cmsHeaderLayout,
  cmsTrailerLayout,
  detailLayouts,
  type Edition,
} from "../layouts";
import { addressOf } from "./a-records";
import { compose } from "./compose";
import { around, Random } from "./random";
import { daysAfter, digits, type Filing, type Texts } from "./scenario";
import { MEN, SURNAMES, WOMEN } from "./vocabulary";

const RRE_ID = "000099101";
const SUBMITTED = "20240615";

const MBI_LETTERS = "ACDEFGHJKMNPQRTUVWXY";
const DIGITS = "0123456789";
const MBI_PATTERN = [..."nlldlldlldd"].map(
  (kind) => ({ n: DIGITS.slice(1), l: MBI_LETTERS })[kind] ?? DIGITS,
);

const MBI_COUNT = MBI_PATTERN.reduce((count, { length }) => count * BigInt(length), 1n);

/** Each serial has its own. */
function medicareIdOf(serial: number): string {
  let rest = Number((BigInt(serial + 1) * 3_559_875_776_723n) % MBI_COUNT);
  return MBI_PATTERN.map((characters) => {
    const character = around(characters, rest);
    rest = (rest - (rest % characters.length)) / characters.length;
    return character;
  }).join("");
}

const dollars = (amount: number): string => digits(amount * 100, 11);

function injuryTexts({ claim: { injury } }: Filing, edition: Edition): Texts {
  const [cause = "", diagnosis1 = "", diagnosis2 = ""] =
    edition === "2010" ? injury.icd9 : injury.icd10;
  return edition === "2010"
    ? { cause, diagnosis1, diagnosis2, injuryDescription: injury.description }
    : { cause, diagnosis1, diagnosis2, icdIndicator: "0" };
}

/** A representative's or a claimant's name and address, under that block's keys. */
function contactTexts(block: string, { claim: { fund } }: Filing, random: Random): Texts {
  const { street, city, zip } = addressOf(random.below(10_000), fund);
  return {
    [`${block}LastName`]: random.pick(SURNAMES),
    [`${block}FirstName`]: random.pick(random.pick([MEN, WOMEN])),
    [`${block}Address1`]: street,
    [`${block}City`]: city,
    [`${block}State`]: fund.state,
    [`${block}Zip`]: zip,
    [`${block}Phone`]: `${fund.areaCode}55501${digits(random.below(100), 2)}`,
  };
}

function survivorTexts(n: number, filing: Filing, random: Random): Texts {
  return {
    ...contactTexts(`claimant${n}`, filing, random),
    [`claimant${n}Relationship`]: "F",
    [`claimant${n}Tin`]: `9${digits(random.below(100), 2)}00${digits(random.below(10_000), 4)}`,
    [`claimant${n}LastName`]: filing.person.last,
  };
}

function tpocTexts(n: number, { claim }: Filing, random: Random): Texts {
  return {
    [`tpocDate${n}`]: daysAfter(claim.lossDate, n * 150 + random.below(120)),
    [`tpocAmount${n}`]: dollars((8 + random.below(300)) * 250),
  };
}

/** The report's detail record, and its auxiliary record if it has one. */
export function cmsRecordsOf(filing: Filing, edition: Edition): string[] {
  const { serial, claim, person, texts } = filing;
  const random = new Random(claim.serial, serial);
  const party = {
    dcn: `2024Q2${digits(serial + 1, 9)}`,
    medicareId: medicareIdOf(person.serial),
    ssn: texts.ssn ?? person.ssn,
    lastName: texts.lastName ?? person.last,
    firstName: texts.firstName ?? person.first,
  };
  const hasTpoc = claim.plan === "L" || random.percent(20);
  const hasAuxiliary = hasTpoc && random.percent(15);
  const hasSurvivors = hasAuxiliary && random.percent(50);
  const isRepresented = random.percent(25);
  const detail = compose(
    detailLayouts[edition],
    party,
    {
      recordId: "NGCD",
      action: "0",
      middleInitial: person.initial,
      gender: person.gender,
      birthDate: person.birthDate,
      cmsIncidentDate: claim.lossDate,
      venueState: claim.fund.state,
      planType: claim.plan,
      planTin: `0099${claim.naic}`,
      policyNumber: claim.policyNumber,
      claimNumber: claim.number,
      noFaultLimit: claim.plan === "D" ? dollars(10_000) : "",
      repIndicator: isRepresented ? "A" : "",
      repFirmName: isRepresented ? `${random.pick(SURNAMES)} & ${random.pick(SURNAMES)} LLP` : "",
      orm: claim.plan === "L" ? "N" : "Y",
    },
    injuryTexts(filing, edition),
    isRepresented && contactTexts("rep", filing, random),
    hasTpoc && tpocTexts(1, filing, random),
    hasSurvivors && survivorTexts(1, filing, random),
    texts,
  );
  if (!hasAuxiliary) return [detail];
  const more = hasSurvivors ? survivorTexts(2, filing, random) : tpocTexts(2, filing, random);
  return [detail, compose(auxiliaryLayout, { recordId: "NGCE" }, party, more)];
}

/** The records between CMS's header and trailer. `texts` makes those of another kind of file. */
export function* cmsFileLines(
  records: Iterable<string>,
  texts: { header?: Texts; trailer?: Texts } = {},
): Iterable<string> {
  const submission = { rreId: RRE_ID, fileType: "NGHPCLM", submissionDate: SUBMITTED };
  yield buildRecord(cmsHeaderLayout, { recordId: "NGCH", ...submission, ...texts.header });
  let count = 0;
  for (const record of records) {
    count++;
    yield record;
  }
  const trailer = { recordId: "NGCT", ...submission, recordCount: digits(count, 7) };
  yield buildRecord(cmsTrailerLayout, { ...trailer, ...texts.trailer });
}
