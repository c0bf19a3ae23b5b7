import { add, combine, type Int, multiply, subtract } from "@mirror-maze/integers";
import { glueSpans } from "../../core/rules/glue.js";
import type { Subdivision } from "../../model/subdivision.js";
import { alongOf, cross, dot, evaluate, type Lattice } from "./lattice.js";
import type { Layout } from "./layout.js";
import type { LatticeMotion, LatticeSpan } from "./lines.js";

/** Glues a layout's spans, and gives each of those its motion. */
export function glueLayout({ families, lattice, xs, ys }: Layout, subdivision: Subdivision): void {
  if (!subdivision.cuts) return;
  const spans = families.flatMap((family) => family.spans);
  const count = lattice.axes.length;
  glueSpans(spans, subdivision, ({ axis, owner, start }) => alongOf(axis, xs, ys)[2 * owner] === start);
  for (const span of spans) {
    if (!span.glue) continue;
    const { partner, isReversed } = span.glue;
    const image = isReversed ? partner.high : partner.low;
    // Whole vectors along neighbouring axes never have equal lengths, so the axes differ by an even number.
    const turns = ((partner.axis.index - span.axis.index + (isReversed ? count : 2 * count)) / 2) % count;
    span.motion = { lattice, turns, x: xs[span.low], y: ys[span.low], toX: xs[image], toY: ys[image] };
  }
}

/** A vector after some of the lattice's least turns. Each turn is two reflections. */
function turned({ axes }: Lattice, turns: number, x: Int, y: Int): [x: Int, y: Int] {
  const { mirroredX, mirroredY } = axes[turns];
  const [u, v] = [evaluate(axes[0].mirroredX, x, y), evaluate(axes[0].mirroredY, x, y)];
  return [evaluate(mirroredX, u, v), evaluate(mirroredY, u, v)];
}

/** What a passage makes of a direction, and what it adds to cross(direction, point) and to the drops. */
export function passageOf(
  { lattice, turns, x, y, toX, toY }: LatticeMotion,
  dx: Int,
  dy: Int,
): { dx: Int; dy: Int; shift: Int; drop: Int } {
  const [nextX, nextY] = turned(lattice, turns, dx, dy);
  return {
    dx: nextX,
    dy: nextY,
    shift: subtract(cross(nextX, nextY, toX, toY), cross(dx, dy, x, y)),
    drop: subtract(dot(lattice, dx, dy, x, y), dot(lattice, nextX, nextY, toX, toY)),
  };
}

/** Where a motion takes the point (px / w, py / w), times w. */
export function carried(
  { lattice, turns, x, y, toX, toY }: LatticeMotion,
  px: Int,
  py: Int,
  w: Int,
): [Int, Int] {
  const [u, v] = turned(lattice, turns, combine(1, px, -x, w), combine(1, py, -y, w));
  return [add(u, multiply(toX, w)), add(v, multiply(toY, w))];
}

/** The number of a span's symmetry: the lattice's reflections come first, and then its turns. */
export function symmetryOf({ axis, motion }: LatticeSpan): number {
  return motion ? motion.lattice.axes.length + motion.turns : axis.index;
}
