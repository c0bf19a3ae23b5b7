import { pooled } from "@mirror-maze/integers";
import { LIMB_BITS } from "../vectors/limbs.js";
import type { FlatVector, IntegerVector } from "../vectors/vector.js";
import type { Loops, Steps } from "./loops.js";
import { machineFor } from "./machine.js";
import { plainLoops } from "./plain.js";

/** A workload whose steps are given, or else are to be made and need room for so many. */
export interface Assignment {
  readonly values: IntegerVector;
  readonly labels: number;
  readonly links?: Int32Array | undefined;
  readonly steps: Steps | number;
  /** For making steps: no length has more bits. */
  readonly bits?: number;
}

/**
 * Runs `work` with the fastest loops at hand, and leaves the values and links as it made them. `work`
 * must not call this again.
 *
 * The loops exist twice because WebAssembly is worth it: compare `node bench/index.js cycles` with and
 * without `--no-expose-wasm`.
 */
export function withLoops<T>(
  { values, labels, links = pooled(Int32Array, 0), steps, bits = 0 }: Assignment,
  work: (loops: Loops) => T,
): T {
  const given = typeof steps === "number" ? undefined : steps;
  const room = given ? given.losers.length : (steps as number);
  const flat = values as FlatVector;
  // Links are aligned to their 16 bytes.
  const linksAt = 16 * Math.ceil(values.bytes / 16);
  const winnersAt = linksAt + links.byteLength;
  const losersAt = winnersAt + 4 * room;
  const machine = flat.words && machineFor(losersAt + 4 * room);
  if (!machine) {
    const { winners = pooled(Int32Array, room), losers = pooled(Int32Array, room) } = given ?? {};
    return work(plainLoops({ values, labels, links, winners, losers }));
  }

  const { buffer } = machine.memory;
  const words = new Int32Array(buffer, 0, flat.words.length);
  const loops: Loops = {
    values: flat.over(words, machine.combine),
    labels,
    links: new Int32Array(buffer, linksAt, links.length),
    winners: new Int32Array(buffer, winnersAt, room),
    losers: new Int32Array(buffer, losersAt, room),
    induce: machine.induce,
    streak: machine.streak,
    replay: machine.replay,
  };
  // The lowest pair of limbs in whose units every length is below 2^54.
  const leadAt = 4 * (Math.floor((bits + 1) / LIMB_BITS) - 1);
  machine.arrange(4 * flat.width, leadAt, labels, linksAt, winnersAt, losersAt);
  words.set(flat.words);
  loops.links.set(links);
  if (given) {
    loops.winners.set(given.winners);
    loops.losers.set(given.losers);
  }
  const result = work(loops);
  flat.words.set(words);
  links.set(loops.links);
  return result;
}
