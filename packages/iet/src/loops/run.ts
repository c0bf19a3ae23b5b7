import { LIMB_BITS } from "../vectors/limbs.js";
import { type FlatVector, type IntegerVector, isFlat } from "../vectors/vector.js";
import type { InductionLoop, InductionState, ReplayLoop, ReplayState, Steps } from "./loops.js";
import { plainInductionLoop, plainReplayLoop } from "./plain.js";
import { type WasmLoops, wasmWithRoomFor } from "./wasm.js";

/*
 * These run some work with the fastest form of a loop. For WebAssembly the state is copied into the memory of its one
 * instance and back afterwards, so the work must not start another loop.
 *
 * To see what WebAssembly is worth, compare `node bench/index.js cycles` with and without `--no-expose-wasm`.
 */

/** Runs work that logs at most `maxSteps` steps. No length may have more than `bits` bits. */
export function withInductionLoop<T>(
  state: InductionState,
  maxSteps: number,
  bits: number,
  work: (loop: InductionLoop) => T,
): T {
  const { labels, lengths, links } = state;
  const copy = isFlat(lengths) && copyIntoWasm(lengths, lengths.count, labels, links, maxSteps, bits);
  if (!copy) return work(plainInductionLoop(state, maxSteps));
  const { wasm, values, table, winners, losers } = copy;
  const { induce, streak } = wasm;
  const result = work({ labels, lengths: values, links: table, winners, losers, induce, streak });
  lengths.storage.set(values.storage);
  links.set(table);
  return result;
}

/** Runs work that replays some of the steps. Of the state, only the values are up to date afterwards. */
export function withReplayLoop(state: ReplayState, steps: Steps, work: (loop: ReplayLoop) => void): void {
  const { values } = state;
  const loop = wasmReplayLoop(state, steps, values.count);
  work(loop ?? plainReplayLoop(state, steps));
  if (loop) (values as FlatVector).storage.set((loop.values as FlatVector).storage);
}

/** Values that may lie in the WebAssembly's memory, where the next loop overwrites them. */
export interface BorrowedValues {
  readonly values: IntegerVector;
  isIntact(): boolean;
}

/**
 * Runs such work on a copy of the values, with room for `count` of them, and lends that out where it lies. Copying a
 * long result back would take several times as long as the replay.
 */
export function borrowReplay(
  state: ReplayState,
  steps: Steps,
  count: number,
  work: (loop: ReplayLoop) => void,
): BorrowedValues {
  const inWasm = wasmReplayLoop(state, steps, count);
  const loop = inWasm ?? plainReplayLoop({ ...state, values: state.values.extended(count) }, steps);
  const copiesThen = copiesMade;
  work(loop);
  return { values: loop.values, isIntact: () => !inWasm || copiesMade === copiesThen };
}

const NO_TABLE = /* @__PURE__ */ new Int32Array(0);
const WORDS_A_DOUBLE = 2;

/** How often the WebAssembly's memory has been written anew. */
let copiesMade = 0;

function wasmReplayLoop(state: ReplayState, steps: Steps, count: number): ReplayLoop | undefined {
  const { labels, values, newest } = state;
  const copy =
    isFlat(values) && copyIntoWasm(values, count, labels, newest ?? NO_TABLE, steps.losers.length, 0);
  if (!copy) return undefined;
  copy.winners.set(steps.winners);
  copy.losers.set(steps.losers);
  return {
    labels,
    values: copy.values,
    newest: newest && copy.table,
    replay: (pass, from, to) => copy.wasm.replay(pass, from, to, newest !== undefined),
  };
}

/** Views of the WebAssembly's memory, in which they lie in this order: values, table, winners, losers. */
interface WasmCopy extends Steps {
  readonly wasm: WasmLoops;
  readonly values: FlatVector;
  /** The ring's links, or the indices of a replay's newest values. */
  readonly table: Int32Array;
}

/**
 * Copies the values and the table, and leaves room for `count` values in all and for so many steps. Undefined if
 * WebAssembly cannot be used.
 */
function copyIntoWasm(
  values: FlatVector,
  count: number,
  labels: number,
  table: Int32Array,
  steps: number,
  bits: number,
): WasmCopy | undefined {
  const words = count * (values.width || WORDS_A_DOUBLE);
  // The induction's loop tells an interval's two links apart by one bit of their address, so they are aligned.
  const tableAt = 16 * Math.ceil(words / 4);
  const winnersAt = tableAt + table.byteLength;
  const losersAt = winnersAt + 4 * steps;
  const wasm = wasmWithRoomFor(losersAt + 4 * steps);
  if (!wasm) return undefined;
  copiesMade++;
  // Lengths are first compared by two limbs: the lowest pair in whose units every length is below 2^54.
  const leadingAt = 4 * (Math.floor((bits + 1) / LIMB_BITS) - 1);
  wasm.setLayout(4 * values.width, leadingAt, labels, tableAt, winnersAt, losersAt);
  const { buffer } = wasm.memory;
  const copy = {
    wasm,
    values: values.over(new Int32Array(buffer, 0, words), wasm.addLimbs),
    table: new Int32Array(buffer, tableAt, table.length),
    winners: new Int32Array(buffer, winnersAt, steps),
    losers: new Int32Array(buffer, losersAt, steps),
  };
  copy.values.storage.set(values.storage);
  copy.table.set(table);
  return copy;
}
