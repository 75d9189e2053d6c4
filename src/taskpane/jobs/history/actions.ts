import type { Services } from "../../services";

/** A report's earlier versions. */
export class HistoryActions {
  constructor(private readonly services: Services) {}
}
