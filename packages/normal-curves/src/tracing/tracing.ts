import { firstWhere } from "@mirror-maze/integers";
import type { Triangle } from "../types.js";
import type { WorkCounter } from "../work-counter.js";
import type { Extension, History } from "./history.js";
import type { Register, Registers } from "./registers.js";
import { type Arm, type Bit, endNumber, type Street, type StreetShape, sideNumber } from "./street.js";
import { StreetComplex } from "./street-complex.js";
import { trace } from "./trace.js";

/** A street that has lanes when the tracing ends. Each lane is then a whole component, or half of one. */
export interface FinalStreet {
  readonly street: Street;
  readonly shape: StreetShape;
  readonly firstLane: bigint;
  readonly width: bigint;
  /** The arm at each end, and the number of crossings on it. */
  readonly arms: readonly [Arm, Arm];
  readonly reaches: readonly [bigint, bigint];
  /** The number of crossings in a lane. */
  readonly length: bigint;
}

/** The steps of list k are `steps[starts[k]]` up to `steps[starts[k + 1]]`, in order of time. */
interface StepLists {
  readonly starts: Int32Array;
  readonly steps: Int32Array;
}

/** A curve traced to the end, with its history arranged for searching. It never changes. */
export class Tracing {
  readonly edgeCount: number;
  readonly streetCount: number;
  readonly history: History;
  /** The registers that the history names. */
  readonly registers: Registers;
  /** For each arm, the number of its crossings. */
  readonly reaches: Registers;
  readonly finalStreets = new Map<Street, FinalStreet>();
  readonly #bounds: readonly Register[];
  /** For each side, the steps that took lanes from it; for each end, those that lengthened it. */
  readonly #losses: StepLists;
  readonly #gains: StepLists;

  constructor(triangles: readonly Triangle[], weights: readonly bigint[], work: WorkCounter) {
    const complex = new StreetComplex(triangles, weights, work);
    trace(complex);
    const { history, registers, widths } = complex;
    this.edgeCount = weights.length;
    this.streetCount = widths.length;
    this.history = history;
    this.registers = registers;
    this.#bounds = complex.bounds;
    this.reaches = history.sums(() => 1n, work);
    [this.#losses, this.#gains] = listSteps(history, 2 * widths.length);
    for (let street = 0; street < widths.length; street++) {
      if (!registers.isZero(widths[street])) this.finalStreets.set(street, this.#describe(complex, street));
    }
  }

  /** The first lane that a street kept to the end, counted inwards from a side. */
  boundOf(street: Street, side: Bit): bigint {
    return this.registers.get(this.#bounds[2 * street + side]);
  }

  /** The step that took a lane, counted inwards from a side. The street must have lost it. */
  lossOf(street: Street, side: Bit, depth: bigint): Extension {
    return this.#lastStep(
      this.#losses,
      2 * street + side,
      ({ hostBound }) => this.registers.get(hostBound) <= depth,
    );
  }

  /** The step that added an index, counted outwards to an end. */
  gainOf(street: Street, end: Bit, distance: bigint): Extension {
    return this.#lastStep(
      this.#gains,
      2 * street + end,
      ({ before }) => this.reaches.get(before) <= distance,
    );
  }

  /** The last of a list's steps to pass a test, which holds up to some step and not after it. */
  #lastStep({ starts, steps }: StepLists, list: number, passes: (step: Extension) => boolean): Extension {
    const after = firstWhere(starts[list] + 1, starts[list + 1], (i) => !passes(this.history.at(steps[i])));
    return this.history.at(steps[after - 1]);
  }

  #describe({ shapes, widths, arms }: StreetComplex, street: Street): FinalStreet {
    const ownArms = [arms[2 * street], arms[2 * street + 1]] as const;
    const reaches = [this.reaches.get(ownArms[0]), this.reaches.get(ownArms[1])] as const;
    return {
      street,
      shape: shapes.get(street) ?? "strip",
      firstLane: this.boundOf(street, 0),
      width: this.registers.get(widths[street]),
      arms: ownArms,
      reaches,
      length: reaches[0] + reaches[1],
    };
  }
}

/** Sorts the steps by the host's side and by the guest's end, by counting. */
function listSteps(history: History, lists: number): [StepLists, StepLists] {
  const [losses, gains] = [0, 1].map(() => ({
    starts: new Int32Array(lists + 1),
    steps: new Int32Array(history.length),
  }));
  for (let step = 0; step < history.length; step++) {
    const { guest, host } = history.at(step);
    losses.starts[sideNumber(host)]++;
    gains.starts[endNumber(guest)]++;
  }
  for (let list = 0; list < lists; list++) {
    losses.starts[list + 1] += losses.starts[list];
    gains.starts[list + 1] += gains.starts[list];
  }
  // Each list is filled from its end, which leaves its entry in `starts` at its start.
  for (let step = history.length - 1; step >= 0; step--) {
    const { guest, host } = history.at(step);
    losses.steps[--losses.starts[sideNumber(host)]] = step;
    gains.steps[--gains.starts[endNumber(guest)]] = step;
  }
  return [losses, gains];
}
