import type { IntegerVector } from "../vectors/vector.js";
import type { Loops, Steps } from "./loops.js";
import { machineFor } from "./machine.js";
import { plainLoops } from "./plain.js";

/** A workload whose steps are given, or else are to be made and need room for so many. */
export interface Assignment {
  readonly values: IntegerVector;
  readonly labels: number;
  readonly links?: Int32Array | undefined;
  readonly steps: Steps | number;
}

const NO_LINKS = /* @__PURE__ */ new Int32Array(0);

/**
 * Runs `work` with the fastest loops at hand, and leaves the values and links as it made them. `work`
 * must not call this again.
 *
 * The loops exist twice because WebAssembly is worth it: compare `node bench/index.js cycles` with and
 * without `--no-expose-wasm`.
 */
export function withLoops<T>(
  { values, labels, links = NO_LINKS, steps }: Assignment,
  work: (loops: Loops) => T,
): T {
  const given = typeof steps === "number" ? undefined : steps;
  const room = given ? given.losers.length : (steps as number);
  const { packed } = values;
  const linksAt = packed ? packed.words.byteLength : 0;
  const winnersAt = linksAt + links.byteLength;
  const losersAt = winnersAt + 4 * room;
  const machine = packed && machineFor(losersAt + 4 * room);
  if (!machine) {
    const { winners, losers } = given ?? { winners: new Int32Array(room), losers: new Int32Array(room) };
    return work(plainLoops({ values, labels, links, winners, losers }));
  }

  const { buffer } = machine.memory;
  const words = new Int32Array(buffer, 0, packed.words.length);
  const loops: Loops = {
    values: packed.over(words),
    labels,
    links: new Int32Array(buffer, linksAt, links.length),
    winners: new Int32Array(buffer, winnersAt, room),
    losers: new Int32Array(buffer, losersAt, room),
    induce: machine.induce,
    streak: machine.streak,
    replay: machine.replay,
    record: machine.record,
  };
  machine.arrange(packed.rowBytes, labels, linksAt, winnersAt, losersAt);
  words.set(packed.words);
  loops.links.set(links);
  if (given) {
    loops.winners.set(given.winners);
    loops.losers.set(given.losers);
  }
  const result = work(loops);
  packed.words.set(words);
  links.set(loops.links);
  return result;
}
