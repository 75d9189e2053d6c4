/** Mixes a number into a 32-bit hash. */
export function mix(hash: number, number: number): number {
  const product = Math.imul(hash ^ number, 0x9e3779b1);
  return product ^ (product >>> 15);
}
