/** Slow fixed-point numerics by power series, which share nothing with the package. */
export const BITS = 600;
const SCALE = BigInt(BITS + 40);
const ONE = 1n << SCALE;

function arccotangent(n: bigint): bigint {
  let sum = 0n;
  for (let k = 1n, power = ONE / n; power !== 0n; k += 2n, power /= -n * n) sum += power / k;
  return sum;
}

const PI = 16n * arccotangent(5n) - 4n * arccotangent(239n);

/** cos(pi x numerator / denominator) x 2^BITS. */
export function cosine(numerator: number | bigint, denominator: number | bigint): bigint {
  const angle = (PI * (BigInt(numerator) % (2n * BigInt(denominator)))) / BigInt(denominator);
  let sum = 0n;
  for (let k = 0n, term = ONE; term !== 0n; k += 2n) {
    sum += term;
    term = -((term * angle * angle) / (ONE * ONE)) / ((k + 1n) * (k + 2n));
  }
  return sum >> 40n;
}

export function distance(a: bigint, b: bigint): bigint {
  return a > b ? a - b : b - a;
}
