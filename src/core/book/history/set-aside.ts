import type { Row } from "../row";

/** What the row's history note holds while it is set aside. */
export const SET_ASIDE = "set aside";

/**
 * A report that matches no A record, and that the user has set aside: it goes into no M file, and
 * is no error. Once it has a claimant it counts again.
 */
export function isSetAside({ content }: Row): boolean {
  return content.notes.history === SET_ASIDE && !content.isMatched;
}
