import { ModularRing } from "../polynomials/modular.js";
import { powerSums } from "./extension.js";
import { isPrime } from "./primes.js";
import type { FieldTower } from "./tower.js";
import { addMultiple, blocksOf, type IntVector, padded, zeros } from "./vector.js";

/** A vector whose powers span the field. */
export function primitiveVector(tower: FieldTower): IntVector {
  if (tower.extensions.length === 0) return tower.unit(tower.degree > 1 ? 1 : 0);
  const { below } = tower;
  const sum = below.degree > 1 ? padded(primitiveVector(below), tower.degree) : zeros(tower.degree);
  // On top of a Galois field, the sum has as many conjugates as the tower has. Elsewhere, all but a few weights serve.
  const isGalois = !below.root && below.nested.length === 0;
  for (let attempt = 0; ; attempt++) {
    sum[below.degree]++;
    if (isGalois || minimalPolynomial(tower, sum, attempt)) return sum;
  }
}

/**
 * The characteristic polynomial of a vector, if a prime shows that it has no repeated root, so that the vector's
 * powers span the field. A prime can fail to show it, so each `attempt` takes another.
 */
export function minimalPolynomial(
  tower: FieldTower,
  vector: IntVector,
  attempt: number,
): IntVector | undefined {
  // Newton's identities give the coefficients, from the highest down, from the traces of the powers.
  const traces = [BigInt(tower.degree)];
  const coefficients = [1n];
  for (let k = 1, power = vector; k <= tower.degree; k++, power = tower.multiply(power, vector)) {
    traces.push(traceOf(tower, power));
    coefficients.push(-coefficients.reduce((sum, value, i) => sum + value * traces[k - i], 0n) / BigInt(k));
  }
  let prime = 2 ** 20 + 256 * attempt;
  while (!isPrime(prime)) prime++;
  const ring = new ModularRing(prime);
  return ring.isSquarefree(ring.from(coefficients.reverse())) ? coefficients : undefined;
}

/** The sum of a vector's conjugates. */
function traceOf(tower: FieldTower, vector: IntVector): bigint {
  if (tower.extensions.length === 0) return tower.cosines.trace(vector);
  const sums = powerSums(tower.extensions[tower.extensions.length - 1]);
  const trace = zeros(tower.below.degree);
  for (const [power, block] of blocksOf(vector, trace.length).entries())
    addMultiple(trace, block, sums[power]);
  return traceOf(tower.below, trace);
}
