import { add, type Int, multiply, narrow, subtract } from "@mirror-maze/integers";
import { Real } from "@mirror-maze/reals";
import type { IntegerExchange } from "../../core/exchange/integer-exchange.js";
import { BYTES_A_STEP } from "../../core/reduce/estimates.js";
import type { ComponentExchange } from "../../core/reduce/flow.js";
import type { LatticeArrangement } from "../../geometry/lattice/arrangement.js";
import type { LatticeFlow } from "../../geometry/lattice/flow.js";
import { cross, dot } from "../../geometry/lattice/lattice.js";
import type { Layout } from "../../geometry/lattice/layout.js";
import type { LatticeSpan } from "../../geometry/lattice/lines.js";
import type { LatticeRay } from "../../geometry/lattice/ray.js";
import { latticePointOf, pointOf } from "../../geometry/lattice/scale.js";
import type { LatticeState } from "../../geometry/lattice/state.js";
import { toExact } from "../../numbers/exact.js";
import type { Rational } from "../../numbers/rational.js";
import { asReals } from "../../numbers/real-vector.js";
import type { Point } from "../../numbers/vector.js";
import type { Gauge, Ground, OpenRange, Orbits } from "./gauge.js";

/** Vertices and targets have even tracks, so every range has even ends. */
export class LatticeGauge implements Gauge<LatticeState, LatticeSpan, Int> {
  readonly flow: LatticeFlow;
  readonly directions: Point<Real>[];
  readonly horizon = undefined;
  readonly scale: Real;
  readonly pace: Real;
  private readonly layout: Layout;

  constructor(photon: LatticeRay, withTargets: boolean) {
    const { layout } = photon.geometry;
    const { dx, dy } = photon.start;
    this.layout = layout;
    this.flow = photon.flow(withTargets);
    this.directions = this.flow.headings.directions.map(asReals);
    this.scale = Real.from(layout.scale);
    this.pace = Real.from(multiply(dot(layout.lattice, dx, dy, dx, dy), layout.scale));
  }

  get ground(): Ground {
    return latticeGround(this.layout, this.flow.arrangement());
  }

  real(value: Int): Real {
    return Real.from(value);
  }

  whole(count: bigint): Int {
    return narrow(count);
  }

  middle({ low, high }: OpenRange<Int>): Int {
    return narrow(BigInt(add(low, high)) / 2n);
  }

  isGeneric(track: Real): boolean {
    return track.toFraction()?.denominator !== 1n;
  }

  orbitsOf(held: ComponentExchange<Int>, onProgress: (steps: number, bytes: number) => void): Orbits<Int> {
    const { exchange } = held as IntegerExchange;
    return {
      passages(weighed) {
        const watched = exchange.withOptions({ onProgress: (steps) => onProgress(steps, 0) });
        const paths = weighed ? watched.paths({ weight: true }) : watched.paths();
        return paths.flatMap((path) => {
          const { low, high } = rangeOf(path.start, path.count);
          const weight = "weight" in path ? narrow(path.weight as bigint) : 0;
          return low < high
            ? { low, high, steps: path.steps, weight, shift: narrow(path.end - path.start) }
            : [];
        });
      },
      cycles() {
        const watched = exchange.withOptions({
          onProgress: (steps) => onProgress(steps, BYTES_A_STEP * steps),
        });
        const bands = watched.bands().map(({ start, width, length, weight }) => {
          return { ...rangeOf(start, width), steps: length, weight: narrow(weight) };
        });
        return { bands };
      },
    };
  }
}

/** The tracks that some integers stand for. An odd one stands for all between its neighbours. */
function rangeOf(start: bigint, count: bigint): OpenRange<Int> {
  return { low: narrow(start & -2n), high: narrow((start + count) & -2n) };
}

function latticeGround(layout: Layout, arrangement: LatticeArrangement): Ground {
  const { xs, ys } = arrangement;
  return {
    arrangement,
    point: (vertex) => asReals(pointOf({ x: xs[vertex], y: ys[vertex], w: 1 }, layout)),
    sidesOf(from, to) {
      const [a, b] = [from, to].map(([x, y]) =>
        latticePointOf([toExact(x) as Rational, toExact(y) as Rational], layout),
      );
      const [dx, dy] = [subtract(b.x, a.x), subtract(b.y, a.y)];
      const level = cross(dx, dy, a.x, a.y);
      return Int8Array.from(xs, (x, vertex) => {
        const own = cross(dx, dy, x, ys[vertex]);
        return own > level ? 1 : own < level ? -1 : 0;
      });
    },
  };
}
