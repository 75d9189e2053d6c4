import type { Ssn } from "../people/ssn";
import type { Location } from "../records";
import type { ABatch } from "./a-batches";

/** An A record as matching reads it. A number is 0 where the record does not know it. */
export interface Row extends Location {
  readonly text: string;
  readonly batch: ABatch;
  /** 0 also where different people share it. */
  readonly ssn: Ssn;
  /** The SSN even if it is shared, so that messages can withhold it. */
  readonly writtenSsn: Ssn;
  readonly birthDate: number;
  readonly lossDate: number;
}
