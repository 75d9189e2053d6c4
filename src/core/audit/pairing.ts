import { addTo } from "../groups";
import { personIdentifiersOf, type Version } from "../history/version";
import { comparePeople } from "../people/person";
import { areDifferentPeople } from "../people/policies";
import { looseSubjects } from "../reports/key";

/**
 * Gives each report of a later state its version in an earlier one, within its claimant: first
 * where the key is the same, then where one field of it was corrected. A claimant's only report on
 * each side is one report, unless the two are about different people.
 */
export function pairReports<V extends Version>(
  olds: readonly V[],
  news: readonly V[],
  contentOf?: (report: V) => string,
): Map<V, V> {
  const byClaimant = new Map<string | undefined, { olds: V[]; news: V[] }>();
  for (const side of ["olds", "news"] as const) {
    for (const report of side === "olds" ? olds : news) {
      const group = byClaimant.get(report.claimant) ?? { olds: [], news: [] };
      byClaimant.set(report.claimant, group);
      group[side].push(report);
    }
  }
  const oldOf = new Map<V, V>();
  for (const group of byClaimant.values()) {
    for (const [now, old] of pairOnClaimant(group.olds, group.news, contentOf)) oldOf.set(now, old);
  }
  return oldOf;
}

function pairOnClaimant<V extends Version>(
  olds: readonly V[],
  news: readonly V[],
  contentOf?: (report: V) => string,
): Map<V, V> {
  const oldOf = new Map<V, V>();
  const taken = new Set<V>();
  function pairBy(keysOf: (report: V) => readonly string[]): void {
    if (taken.size === olds.length || oldOf.size === news.length) return;
    const waiting = new Map<string, V[]>();
    for (const old of olds.toReversed()) for (const key of keysOf(old)) addTo(waiting, key, old);
    for (const now of news) {
      for (const key of oldOf.has(now) ? [] : keysOf(now)) {
        const group = waiting.get(key) ?? [];
        while (taken.has(group.at(-1)!)) group.pop();
        const old = group.at(-1);
        if (!old || areDifferentPeople(comparePeople(old.key.person, now.key.person))) continue;
        oldOf.set(now, old);
        taken.add(old);
        break;
      }
    }
  }
  const withPerson = (report: V, subject: string): string[] =>
    personIdentifiersOf(report).map((mark) => `${subject}\r${mark}`);

  if (olds.length === 1 && news.length === 1) pairBy(() => [""]);
  if (contentOf) pairBy((report) => [contentOf(report)]);
  for (const subjectOf of [({ subject }: V["key"]) => subject, ...looseSubjects]) {
    pairBy((report) => withPerson(report, subjectOf(report.key)));
  }
  return oldOf;
}
