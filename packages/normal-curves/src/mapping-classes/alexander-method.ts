import { lcm } from "@mirror-maze/integers";
import type { Part, PuncturedSurface } from "../laminations/punctured-surface.js";
import { areEqual, type Weights } from "../laminations/weights.js";
import { imageOf, type Word } from "./word.js";

/*
 * The Alexander method: a mapping class is known by what it does to the edges of a triangulation. The one
 * exception is the torus with one puncture, whose hyperelliptic involution only reverses each edge. That
 * surface's group is SL(2, Z), which maps to Z/12 with every twist going to 1 and the involution to 6. So
 * the sum of a word's powers tells the involution from the identity.
 */

const TORUS_MODULUS = 12n;

/** Whether two words are the same mapping class. */
export function areSameClass(surface: PuncturedSurface, first: Word, second: Word): boolean {
  const edges = markedEdges(surface);
  return (
    surface.parts.every((part) => (torusSum(part, first) - torusSum(part, second)) % TORUS_MODULUS === 0n) &&
    areEqual(imageOf(first, edges), imageOf(second, edges))
  );
}

/** The order of a mapping class, or undefined if that is infinite. Twists keep each part in its place. */
export function orderOf(surface: PuncturedSurface, word: Word): bigint | undefined {
  const edges = markedEdges(surface);
  let image = edges;
  let order = 1n;
  let waiting = surface.parts;
  for (let power = 1n; waiting.length > 0; power++) {
    if (waiting.some((part) => power > greatestOrder(part))) return undefined;
    image = imageOf(word, image);
    const moved = waiting.filter(
      (part) =>
        part.edges.some((edge) => image[edge] !== edges[edge]) ||
        (power * torusSum(part, word)) % TORUS_MODULUS !== 0n,
    );
    if (moved.length < waiting.length) order = lcm(order, power);
    waiting = moved;
  }
  return order;
}

/**
 * A bound on the order of a periodic class. It is Wiman's, 4g + 2, from genus 2 on. On a sphere or a torus
 * the class may also be a rotation or a translation, whose orbits of punctures are as long as its order.
 */
export function greatestOrder({ genus, punctures }: Part): number {
  return genus >= 2 ? 4 * genus + 2 : Math.max(4 * genus + 2, punctures);
}

/** Every edge as an arc, each with a multiplicity of its own, so that one image shows where each goes. */
function markedEdges({ triangulation }: PuncturedSurface): Weights {
  return Array.from({ length: triangulation.edgeCount }, (_, edge) => BigInt(-1 - edge));
}

/** The sum of the powers of the twists in a torus with one puncture, and 0 for any other part. */
function torusSum({ genus, punctures, edges }: Part, word: Word): bigint {
  if (genus !== 1 || punctures !== 1) return 0n;
  const inside = word.filter(({ generator }) => edges.some((edge) => generator.weights[edge] !== 0n));
  return inside.reduce((sum, { power }) => sum + power, 0n);
}
