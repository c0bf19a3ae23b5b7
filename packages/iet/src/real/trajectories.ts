import type { Real } from "@mirror-maze/reals";
import type { ExchangeOptions } from "../types.js";
import type { Grid } from "./grid.js";
import { Grids } from "./grids.js";
import { isRepeat } from "./input.js";
import type { Translations } from "./translations.js";

/** An exact point of an orbit, and the way there from its start. */
export interface Waypoint {
  readonly value: Real;
  readonly steps: bigint;
  readonly visits: readonly bigint[];
}

/** A stretch of an orbit that one grid follows. */
interface GridStretch {
  readonly from: Waypoint;
  readonly grid: Grid;
  readonly place: bigint;
}

/** The exit, or the start after one lap. */
export interface OrbitEnd extends Waypoint {
  readonly kind: "exit" | "cycle";
}

/**
 * An orbit as stretches, with one exact step between each and the next. Without an ending, the last runs for
 * its grid's whole reach.
 */
interface Trajectory {
  readonly stretches: readonly GridStretch[];
  readonly ending: OrbitEnd | undefined;
}

/**
 * The orbits of a real exchange, followed on integer grids. A grid is a filter: whenever it reports an exit
 * or a cycle, its visits give the exact point, and that decides.
 *
 * Trajectories never change, and are stored only when complete, so a progress callback may throw or query
 * again.
 */
export class Trajectories {
  readonly map: Translations;
  readonly #grids: Grids;
  /** Callers often ask about one start many times. */
  #latest: Trajectory | undefined;

  constructor(map: Translations, alwaysRound: boolean) {
    this.map = map;
    this.#grids = new Grids(map, alwaysRound);
  }

  get isExact(): boolean {
    return this.#grids.unit !== undefined;
  }

  /** The grids that are kept. */
  get grids(): Grid[] {
    const grids = new Set([
      this.#grids.latest,
      ...(this.#latest?.stretches ?? []).map((stretch) => stretch.grid),
    ]);
    return [...grids].filter((grid) => grid !== undefined);
  }

  /** How the orbit of x ends, if it does by the horizon or nothing is rounded. */
  ending(x: Real, horizon: bigint, options: ExchangeOptions): OrbitEnd | undefined {
    const { ending } = this.#trajectory(x, horizon, options);
    return ending && (this.isExact || ending.steps <= horizon) ? ending : undefined;
  }

  /** Where so many steps take x, or undefined if it exits sooner. */
  waypoint(x: Real, steps: bigint, options: ExchangeOptions): Waypoint | undefined {
    const { stretches, ending } = this.#trajectory(x, steps, options);
    const within = (k: bigint): Waypoint => {
      const stretch = stretches.findLast(({ from }) => from.steps <= k) as GridStretch;
      return this.#along(stretch, k - stretch.from.steps, options);
    };
    if (!ending || steps < ending.steps) return within(steps);
    if (ending.kind === "exit") return steps === ending.steps ? ending : undefined;
    const laps = steps / ending.steps;
    const { value, visits } = within(steps % ending.steps);
    return { value, steps, visits: visits.map((count, i) => count + laps * ending.visits[i]) };
  }

  #trajectory(x: Real, horizon: bigint, options: ExchangeOptions): Trajectory {
    const known =
      this.#latest && isRepeat(x, this.#latest.stretches[0].from.value) ? this.#latest : undefined;
    const last = known?.stretches.at(-1);
    if (known && last && (known.ending || last.grid.reach >= horizon)) return known;
    const from = last?.from ?? { value: x, steps: 0n, visits: this.map.pieces.map(() => 0n) };
    this.#latest = this.#extend(x, known?.stretches.slice(0, -1) ?? [], from, horizon, options);
    return this.#latest;
  }

  /**
   * Adds stretches until the orbit ends, or one of them is as long as the horizon. No shorter period can hide
   * in such a stretch.
   */
  #extend(
    x: Real,
    stretches: GridStretch[],
    from: Waypoint,
    horizon: bigint,
    options: ExchangeOptions,
  ): Trajectory {
    // A progress callback may ask about another start, so the grids are told of this one each time.
    const grids = this.#grids;
    for (let grid = grids.first(x, horizon); ; ) {
      const stretch = { from, grid, place: grid.place(from.value) };
      const { kind, steps } = grid.exchange.withOptions(options).follow(stretch.place);
      const stop = steps <= grid.reach ? this.#along(stretch, steps, options) : undefined;
      // A cycle of the grid alone repeats true steps whose shifts do not cancel, so the true orbit drifts on.
      if (!stop || (kind === "cycle" && !stop.value.equals(from.value))) {
        if (grid.reach >= horizon) return { stretches: [...stretches, stretch], ending: undefined };
        grid = grids.further(x, horizon);
        continue;
      }
      stretches.push(stretch);
      if (kind === "cycle") return { stretches, ending: lapOf(stretches, from, stop) };
      const index = this.map.pieceAt(stop.value);
      if (index < 0) return { stretches, ending: { ...stop, kind: "exit" } };
      const { start, shift } = this.map.pieces[index];
      const visits = stop.visits.with(index, stop.visits[index] + 1n);
      const next = { value: stop.value.add(shift), steps: stop.steps + 1n, visits };
      from = next;
      if (!stop.value.equals(start) && !(grids.cutsStart && stop.value.equals(x))) grid = grids.finer(x);
      else {
        // This point lies in a margin on every grid, so a cycle through it stops there every time round.
        const before = stretches.find((each) => each.from.value.equals(next.value));
        if (before) return { stretches, ending: lapOf(stretches, before.from, next) };
      }
    }
  }

  #along({ from, grid, place }: GridStretch, steps: bigint, options: ExchangeOptions): Waypoint {
    if (steps === 0n) return from;
    const visits = grid.visits(place, steps, options);
    return {
      value: from.value.add(this.map.shifts.sum(visits)),
      steps: from.steps + steps,
      visits: visits.map((count, i) => count + from.visits[i]),
    };
  }
}

/** The map is one-to-one, so a lap found anywhere on an orbit is a lap from its start. */
function lapOf(stretches: readonly GridStretch[], from: Waypoint, to: Waypoint): OrbitEnd {
  const visits = to.visits.map((count, i) => count - from.visits[i]);
  return { kind: "cycle", value: stretches[0].from.value, steps: to.steps - from.steps, visits };
}
