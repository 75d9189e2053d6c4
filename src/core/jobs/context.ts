import type { CheckContext } from "../rules";
import type { Gate } from "../reports/gate";

/** What every job is given besides its sources, its options and its outputs. */
export interface JobContext extends Pick<CheckContext, "today" | "icdLists"> {
  readonly gate: Gate;
}
