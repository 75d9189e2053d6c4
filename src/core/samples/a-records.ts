import { aLayout, buildRecord, textOf, udsHeaderLayout, udsTrailerLayout } from "../layouts";
import { compose } from "./compose";
import { around } from "./random";
import { digits, type InventedClaim, type InventedClaimant } from "./scenario";
import { STREETS, type Fund } from "./vocabulary";

const COVERAGES: Record<InventedClaim["plan"], string[]> = {
  D: ["785005"],
  E: ["965005", "965010"],
  L: ["785005"],
};

const AMOUNT = aLayout.field("transactionAmount");
const PREPARED = "20240701";

export const RECEIVER = { state: "IN", location: "01" };

export function addressOf(
  serial: number,
  fund: Fund,
): { street: string; city: string; zip: string } {
  const [city, zip] = around(fund.towns, serial >> 3);
  return { street: `${100 + ((serial * 17) % 880)} ${around(STREETS, serial >> 4)}`, city, zip };
}

export function aRecordsOf({ claim, person, claimantNumber, rows }: InventedClaimant): string[] {
  const { fund } = claim;
  const home = addressOf(person.serial, fund);
  const works = addressOf(claim.serial + 29, fund);
  const year = Number(claim.lossDate.slice(0, 4));
  return rows.map((texts, row) =>
    compose(
      aLayout,
      {
        recordType: "A",
        naic: claim.naic,
        fileLocationState: fund.state,
        fileLocationCode: fund.location,
        coverageCode: around(COVERAGES[claim.plan], row),
        policyNumber: claim.policyNumber,
        insolventClaimNumber: claim.number,
        receiverClaimNumber: claim.receiverNumber,
        insuredName1: claim.insured,
        insuredAddress1: works.street,
        insuredCity: works.city,
        insuredState: fund.state,
        insuredZip: works.zip,
        lossDate: claim.lossDate,
        policyEffectiveDate: `${year}0101`,
        policyExpirationDate: `${year + 1}0101`,
        claimantNumber,
        claimantName1: person.last,
        claimantName2: `${person.first} ${person.initial}`,
        claimantAddress1: home.street,
        claimantCity: home.city,
        claimantState: fund.state,
        claimantZip: home.zip,
        claimantIdIndicator: "S",
        claimantId: person.ssn,
        transactionCode: "100",
        transactionAmount: `${digits((10 + ((person.serial * 7 + row * 31) % 190)) * 25_000, 11)}+`,
        recoveryIndicator: "0",
        suitIndicator: "N",
        secondInjuryFund: "N",
        tpaClaimNumber: claim.tpaNumber,
        longClaimNumber: claim.longNumber,
        claimantBirthDate: person.birthDate,
        repetitivePayment: "N",
        injuryDescription: claim.injury.description,
        aggregatePolicy: "N",
        deductiblePolicy: "N",
      },
      texts,
    ),
  );
}

export function aFileName(naic: string, to: Fund): string {
  return `${naic}A${RECEIVER.state}${RECEIVER.location}${to.state}${to.location}001${PREPARED}.txt`;
}

/** The records that the receiver sends one fund for one company, in their UDS envelope. */
export function* aFileLines(naic: string, to: Fund, records: Iterable<string>): Iterable<string> {
  const batch = {
    naic,
    recordType: "A",
    fromState: RECEIVER.state,
    fromLocation: RECEIVER.location,
    toState: to.state,
    toLocation: to.location,
    batch: "001",
    preparedDate: PREPARED,
    fromDate: PREPARED,
    throughDate: PREPARED,
    insuranceType: "P&C",
  };
  const header = { identifier: "HEADER02", ...batch, replacement: "N" };
  yield buildRecord(udsHeaderLayout, header).padEnd(aLayout.length);
  let count = 0;
  let total = 0;
  for (const record of records) {
    count++;
    total += parseInt(textOf(record, AMOUNT), 10);
    yield record;
  }
  const totals = { recordCount: digits(count, 9), totalAmount: `${digits(total, 14)}+` };
  const trailer = { identifier: "TRAILER", ...batch, ...totals };
  yield buildRecord(udsTrailerLayout, trailer).padEnd(aLayout.length);
}
