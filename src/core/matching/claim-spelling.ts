/** The places, counted in letters and digits from the end, where punctuation splits two digits. */
function splitsIn(claimNumber: string): number[] {
  const bare = claimNumber.replace(/(^|\p{L})[^\p{L}1-9]*(?=\d)/gu, "$1");
  return [...bare.matchAll(/(?<=\d)[^\p{L}\d]+(?=\d)/gu)].map(
    ({ index }) => bare.slice(index).replace(/[^\p{L}\d]/gu, "").length,
  );
}

/**
 * For two claim numbers with the same letters and digits: whether they can be one number. People
 * leave punctuation out, so 11234 may be 11-234. They do not move it, so 1-1234 is another claim.
 */
export function areSplitAlike(a: string, b: string): boolean {
  if (a === b) return true;
  const [first, second] = [splitsIn(a), splitsIn(b)];
  return first.every((at) => second.includes(at)) || second.every((at) => first.includes(at));
}
