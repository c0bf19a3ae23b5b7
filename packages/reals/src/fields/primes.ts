import { squareRoot } from "@mirror-maze/integers";

/** The distinct prime factors of a small positive integer, rising. */
export function primeFactors(value: number): number[] {
  const primes: number[] = [];
  let rest = value;
  for (let p = 2; p * p <= rest; p++) {
    if (rest % p === 0) primes.push(p);
    while (rest % p === 0) rest /= p;
  }
  return rest > 1 ? [...primes, rest] : primes;
}

export function isPrime(value: number): boolean {
  return primeFactors(value)[0] === value;
}

/** The square root of a perfect square. Residues dismiss all but 1 in 100 of the others. */
export function exactSquareRoot(value: bigint): bigint | undefined {
  const residue = Number(value % 2882880n);
  for (const modulus of [64, 63, 65, 11]) {
    let root = 0;
    while (root < modulus && (root * root - residue) % modulus !== 0) root++;
    if (root === modulus) return undefined;
  }
  const root = squareRoot(value);
  return root * root === value ? root : undefined;
}

/** Writes a positive value as rest x prime^count, in steps that grow with the logarithm of the count. */
export function divideOut(value: bigint, prime: bigint): { rest: bigint; count: bigint } {
  if (value % prime !== 0n) return { rest: value, count: 0n };
  const { rest, count } = divideOut(value / prime, prime * prime);
  return rest % prime === 0n
    ? { rest: rest / prime, count: 2n * count + 2n }
    : { rest, count: 2n * count + 1n };
}

/** Writes a positive value as outside^2 x inside x rest. `inside` is a product of distinct `primes`, and none divides `rest`. */
export function splitSquares(value: bigint, primes: readonly number[]) {
  const split = { outside: 1n, inside: 1n, rest: value };
  for (const prime of primes.map(BigInt)) {
    const { rest, count } = divideOut(split.rest, prime);
    if (count === 0n) continue;
    split.rest = rest;
    split.outside *= prime ** (count / 2n);
    split.inside *= prime ** (count % 2n);
  }
  return split;
}

const SMALL_PRIMES = /* @__PURE__ */ Array.from({ length: 100 }, (_, i) => i).filter(isPrime);

/** Writes sqrt(value) as outside x sqrt(inside). Nothing is factored, so a large square may stay inside. */
export function simplifyRadical(value: bigint): { outside: bigint; inside: bigint } {
  const { outside, inside, rest } = splitSquares(value, SMALL_PRIMES);
  const root = exactSquareRoot(rest);
  return root === undefined ? { outside, inside: inside * rest } : { outside: outside * root, inside };
}
