/** What the induction needs of its lengths and weights. */
export interface LengthArithmetic<N> {
  readonly zero: N;
  add(a: N, b: N): N;
  subtract(a: N, b: N): N;
  multiply(a: N, times: bigint): N;
  /** A number with the sign of a - b. */
  compare(a: N, b: N): number;
  /** The most times that b can be taken from a and leave something. Both are positive. */
  timesWithin(a: N, b: N): bigint;
}

export const integerArithmetic: LengthArithmetic<bigint> = {
  zero: 0n,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, times) => a * times,
  compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  timesWithin: (a, b) => (a - 1n) / b,
};
