import { bitLength } from "@mirror-maze/integers";
import { separates } from "../coordinates.js";
import type { Triangulation } from "../surface/triangulation.js";
import type { Tracing } from "../tracing/tracing.js";
import type { Component } from "../types.js";
import type { WorkCounter } from "../work-counter.js";
import { type ArmSum, edgeCounts } from "./arm-sum.js";
import type { Bundle } from "./bundle.js";
import { lapSum } from "./stretch.js";

// Adding short bigints costs little more than allocating them, so components share a pass through the
// history, each in its own bits of one count, until the count is about this wide.
const BITS_PER_PASS = 8192;

/** Describes each bundle of a tracing. */
export function componentsOf(
  surface: Triangulation,
  tracing: Tracing,
  bundles: readonly Bundle[],
  work: WorkCounter,
): Component[] {
  return coordinatesOf(tracing, bundles, work).map((weights, component) => {
    const { final, multiplicity, laps, length } = bundles[component];
    return {
      weights,
      multiplicity,
      length,
      kind: final.shape === "strip" ? "arc" : "closed",
      oneSided: final.shape === "moebius" && laps === 1n,
      separating: separates(surface, weights),
    };
  });
}

function coordinatesOf(tracing: Tracing, bundles: readonly Bundle[], work: WorkCounter): bigint[][] {
  const coordinates: bigint[][] = [];
  while (coordinates.length < bundles.length) {
    const sum: ArmSum = [];
    const fields: { shift: bigint; bits: number }[] = [];
    for (let i = coordinates.length, used = 0; i < bundles.length && used < BITS_PER_PASS; i++) {
      const { final, laps, length } = bundles[i];
      // No coordinate exceeds the length, so no field spills into the next.
      const field = { shift: BigInt(used), bits: bitLength(length) };
      sum.push(...lapSum(final, laps << field.shift));
      fields.push(field);
      used += field.bits;
    }
    const counts = edgeCounts(tracing, sum, work);
    for (const { shift, bits } of fields) {
      coordinates.push(counts.map((count) => BigInt.asUintN(bits, count >> shift)));
    }
  }
  return coordinates;
}
