/** One measurement, as the benchmark prints it. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** "finishes" asks only that the call ends with the right result. */
  target?: { atMost: number } | "finishes";
  /** Why there is no value. */
  failure?: string;
}
