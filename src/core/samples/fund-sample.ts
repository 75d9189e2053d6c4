import { importsOf } from "../book/store/stored-files";
import { daysAfter } from "../dates";
import {
  aLayout,
  buildRecord,
  detailLayouts,
  prefixLayout,
  responseLayout,
  textOf,
  udsHeaderLayout,
  udsTrailerLayout,
  valueOf,
} from "../layouts";
import type { Settings } from "../book/settings";
import type { Report } from "../records";
import { sampleMedicareId } from "./query-response";
import { around } from "./random";
import type { Texts } from "./scenario";
import { INJURIES, MEN, STREETS, SURNAMES, WOMEN } from "./vocabulary";
import { dashed } from "../words";
import { hasOrm } from "../reporting/payments";
import type { TypedProfile } from "../reporting/profile";

/** Invented people and companies. An SSN that begins with 9 is never issued. */
export interface FundSample {
  readonly profile: TypedProfile;
  readonly files: readonly { readonly name: string; readonly lines: readonly string[] }[];
}

const SAMPLE_TIN = "009876543";
const FUND = "IL10";
const COMPANIES = [
  { naic: "55501", receiver: "IN01" },
  { naic: "55502", receiver: "IN01" },
  { naic: "55503", receiver: "PA01" },
  { naic: "55504", receiver: "PA01" },
  { naic: "55505", receiver: "FL01" },
] as const;
const CLAIMS_PER_COMPANY = 6;
const DETAIL = detailLayouts.current;

const digits = (value: number, length: number): string => String(value).padStart(length, "0");

const daysBefore = (today: string, days: number): string => daysAfter(today, -days);

/** What three receivers sent one fund for five insolvent companies, five months before `today`. */
export function fundSample(today: string): FundSample {
  const start = daysBefore(today, 150);
  const files = COMPANIES.flatMap(({ naic, receiver }, company) => {
    const claims = Array.from({ length: CLAIMS_PER_COMPANY }, (_, at) =>
      claimOf(naic, company * CLAIMS_PER_COMPANY + at, today),
    );
    return (["A", "M"] as const).map((type) => ({
      name: `${naic}${type}${receiver}${FUND}001${start}.txt`,
      lines: inEnvelope(
        [
          ...claims.map((claim) => claim[type]),
          ...(type === "A" && company === 0 ? unreported(naic, today) : []),
        ],
        {
          naic,
          recordType: type,
          fromState: receiver.slice(0, 2),
          fromLocation: receiver.slice(2),
        },
        start,
      ),
    }));
  });
  const profile = {
    ...{ rreId: "77777", tin: SAMPLE_TIN, reportsFrom: dashed(start) },
    ...{ contactDepartment: "CLAIMS", contactPhone: "3125550100" },
    ...{ name: "SAMPLE GUARANTY FUND", address1: "1 MAIN ST", city: "CHICAGO" },
    ...{ state: "IL", zip: "60601" },
  };
  return { profile, files };
}

/** Whether the sample's profile is still there, though its import has been undone. */
export function isFundSampleUndone(settings: Settings): boolean {
  return hasSampleProfile(settings) && importsOf(settings).length === 0;
}

export function hasSampleProfile({ profile }: Settings): boolean {
  return profile?.tin === SAMPLE_TIN;
}

/** The settings that go when the sample does. A profile that the user made her own stays. */
export function withoutFundSample(settings: Settings): Partial<Settings> {
  return {
    profile: hasSampleProfile(settings) ? undefined : settings.profile,
    takenOver: { yes: [], "by-name": [], no: [] },
    recordsToDelete: [],
    deletesAtCms: [],
  };
}

/** Of each company's six claims, three have open ORM, one was just settled, and two are history. */
function paymentsOf(serial: number, today: string): Texts {
  const settled = (days: number): Texts => ({
    ...{ planType: "L", orm: "N", tpocDate1: daysBefore(today, days) },
    tpocAmount1: digits((12 + serial) * 1000_00, 11),
  });
  const open = { planType: "E", orm: "Y" };
  const ended = { ...open, ormTerminationDate: daysBefore(today, 400) };
  return around([open, open, settled(20 + serial * 3), open, ended, settled(500)], serial);
}

function claimOf(naic: string, serial: number, today: string): { A: string; M: string } {
  const isWoman = serial % 2 === 1;
  const [last, first] = [around(SURNAMES, serial * 67), around(isWoman ? WOMEN : MEN, serial * 5)];
  const ssn = String(900_410_000 + serial * 137);
  const birthDate = `${1938 + (serial % 15)}0${1 + (serial % 9)}${10 + (serial % 18)}`;
  const lossDate = daysBefore(today, 900 + serial * 23);
  const policyNumber = `POL-${48_000 + serial * 7}`;
  const [cause = "", diagnosis1 = ""] = around(INJURIES, serial).icd10;
  const claim = `C${naic.slice(-1)}-${1001 + serial}`;
  const names = {
    ...{ naic, insolventClaimNumber: claim, claimantNumber: "00001" },
    receiverClaimNumber: `R-${7001 + serial}`,
  };
  const payments = paymentsOf(serial, today);
  const detail = buildRecord(DETAIL, {
    ...{ recordId: "NGCD", dcn: `INS${digits(serial + 1, 6)}`, action: "0", ssn, birthDate },
    ...{ lastName: last, firstName: first, gender: isWoman ? "2" : "1" },
    medicareId: serial % 7 === 1 ? "" : sampleMedicareId(Number(ssn)),
    ...{ cmsIncidentDate: lossDate, cause, venueState: "IL", icdIndicator: "0", diagnosis1 },
    ...{ planTin: `3588${naic}`, policyNumber, claimNumber: claim, ...payments },
    ...{ contactDepartment: "INSURER CLAIMS", contactPhone: "3175550142" },
  });
  const a = buildRecord(aLayout, {
    ...{ recordType: "A", ...names, fileLocationState: "IL", fileLocationCode: "10" },
    ...{ coverageCode: payments.planType === "E" ? "965005" : "785005", policyNumber, lossDate },
    ...{ insuredName1: `${around(SURNAMES, serial * 31 + 9)} FREIGHT`, insuredState: "IL" },
    ...{ insuredAddress1: `40 ${around(STREETS, serial)}`, insuredCity: "DECATUR" },
    policyEffectiveDate: `${lossDate.slice(0, 4)}0101`,
    policyExpirationDate: `${Number(lossDate.slice(0, 4)) + 1}0101`,
    ...{ claimantName1: last, claimantName2: first, claimantBirthDate: birthDate },
    ...{ claimantAddress1: `${7 + serial} ${around(STREETS, serial + 1)}`, claimantCity: "URBANA" },
    ...{ claimantState: "IL", claimantIdIndicator: "S", claimantId: ssn },
    ...{ transactionCode: "100", transactionAmount: "00000000000+", recoveryIndicator: "0" },
    ...{ suitIndicator: "N", secondInjuryFund: "N", repetitivePayment: "N" },
    ...{ aggregatePolicy: "N", deductiblePolicy: "N" },
  });
  const prefix = buildRecord(prefixLayout, { ...names, fundClaimNumber: `GF-${301 + serial}` });
  return { A: a, M: `M${prefix}${detail}` };
}

const SHOULDER = { wcioPartOfBody: "38", wcioNatureOfInjury: "52" };
const KNEE = { wcioPartOfBody: "53", wcioNatureOfInjury: "49" };

/** For the user who has no code at hand. */
export const SAMPLE_DIAGNOSES =
  "In the sample, try S46.911A for the shoulders and S83.91XA for the knees.";

/** The A records of eight claims that the insurer never reported. Five of the claimants are over 65. */
function unreported(naic: string, today: string): string[] {
  return Array.from({ length: 8 }, (_, at) => {
    const { A } = claimOf(naic, COMPANIES.length * CLAIMS_PER_COMPANY + at, today);
    const injury =
      at % 2 === 0
        ? { ...SHOULDER, injuryDescription: "STRAINED RIGHT SHOULDER LIFTING" }
        : { ...KNEE, injuryDescription: "TWISTED RIGHT KNEE ON STAIRS" };
    const young = at >= 5 && { claimantBirthDate: daysBefore(today, 2500 * at) };
    return buildRecord(aLayout, { coverageCode: "965005", ...injury, ...young }, A);
  });
}

function inEnvelope(records: readonly string[], sender: Texts, date: string): string[] {
  const batch = {
    ...{ ...sender, toState: FUND.slice(0, 2), toLocation: FUND.slice(2), batch: "001" },
    ...{ preparedDate: date, fromDate: date, throughDate: date, insuranceType: "P&C" },
  };
  const totalAmount = sender.recordType === "A" ? `${digits(0, 14)}+` : digits(0, 15);
  const totals = { recordCount: digits(records.length, 9), totalAmount };
  return [
    buildRecord(udsHeaderLayout, { identifier: "HEADER02", ...batch, replacement: "N" }),
    ...records,
    buildRecord(udsTrailerLayout, { identifier: "TRAILER", ...batch, ...totals }),
  ].map((line) => line.padEnd(records[0]?.length ?? 0));
}

/** What CMS might answer. In a first file it rejects two reports and finds one person not on Medicare. */
export function sampleResponse(
  reports: readonly Report[],
  { rreId, date, isFirst }: { rreId: string; date: string; isFirst: boolean },
): string[] {
  const troubles: Record<number, Texts> = {
    3: { disposition: "SP", error1: "CI05" },
    6: { disposition: "51" },
    9: { disposition: "SP", error1: "CP04" },
  };
  const answers = reports.map((report, at) => {
    const { text } = report.detail;
    const repeated = responseLayout.fields.flatMap(({ key, type }) => {
      const field = type !== "reserved" && DETAIL.find(key);
      return field ? [[key, textOf(text, field)] as const] : [];
    });
    const accepted = {
      disposition: hasOrm(report) ? "01" : "02",
      appliedMedicareId:
        valueOf(text, DETAIL.field("medicareId")) ||
        sampleMedicareId(Number(valueOf(text, DETAIL.field("ssn"))) || 0),
    };
    const answer = (isFirst && troubles[at]) || accepted;
    return buildRecord(responseLayout, {
      ...Object.fromEntries(repeated),
      recordId: "NGRD",
      ...answer,
    });
  });
  const envelope = `${rreId}NGHPRSP${date}`;
  return [`NGRH${envelope}`, ...answers, `NGRT${envelope}${digits(answers.length, 7)}`].map(
    (line) => line.padEnd(responseLayout.length),
  );
}
