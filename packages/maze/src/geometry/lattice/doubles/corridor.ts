import { alongOf } from "../lattice.js";
import type { LatticeSpan } from "../lines.js";
import type { Points } from "../scale.js";
import type { Decision, Fan, Separator } from "./fan.js";

/** A separator, and the hand on which one ray passes it: 1 if it lies to the left, and -1 if to the right. */
interface Passed extends Separator {
  readonly hand: number;
}

/** One side of a span's line: the points whose level, less the span's, has the sign `way` or is 0. */
interface Side {
  readonly span: LatticeSpan;
  readonly way: number;
}

/**
 * Widens one plain leg to a corridor: a few separators, such that every ray of the fan which passes them on the same
 * hands makes the same bounce.
 *
 * Such a leg lies in front of the span that it leaves and of the mirror that it meets. Any span, clipped to
 * those two sides, lies wholly on one hand of it, so the clipped ends are separators enough. They are corners or
 * crossings of lines, and so are even integers within the maze's bounds.
 */
export class Corridor {
  /** The separators that tell its rays from the others that reach the same decision. */
  readonly separators: Passed[] = [];
  /** Those that all rays at the decision pass alike. */
  private readonly known: Passed[] = [];
  private readonly xs: readonly number[];
  private readonly ys: readonly number[];
  private readonly fan: Fan;
  private readonly a: number;
  private readonly b: number;
  private readonly offset: number;

  constructor({ xs, ys }: Points, fan: Fan, a: number, b: number, offset: number) {
    this.xs = xs as number[];
    this.ys = ys as number[];
    this.fan = fan;
    this.a = a;
    this.b = b;
    this.offset = offset;
    this.known.push(this.separatorAlong(fan.span, 0), this.separatorAlong(fan.span, lengthOf(fan.span)));
    for (let decision = fan.root; decision.left; ) {
      const separator = this.passed(decision.p, decision.q);
      this.known.push(separator);
      decision = separator.hand > 0 ? decision.left : (decision.right as Decision);
    }
  }

  /** Finds the separators on the way to a mirror, among all the spans that could stop a ray. */
  leadTo(mirror: LatticeSpan, spans: readonly LatticeSpan[]): this {
    const source = this.fan.span;
    const sides = [
      { span: source, way: this.wayAcross(source) },
      { span: mirror, way: -this.wayAcross(mirror) },
    ];
    for (const span of spans) if (span !== source) this.clip(span, sides);
    return this;
  }

  private wayAcross({ axis }: LatticeSpan): number {
    const { ax, ay, bx, by } = this.fan.sector;
    return Math.sign(axis.x * (ay + by) - axis.y * (ax + bx));
  }

  private clip(span: LatticeSpan, sides: readonly Side[]): void {
    const { xs, ys } = this;
    let from = 0;
    let to = lengthOf(span);
    for (const side of sides) {
      const { axis, level } = side.span;
      const height = side.way * (axis.x * ys[span.low] - axis.y * xs[span.low] - (level as number));
      const rate = side.way * (axis.x * span.axis.y - axis.y * span.axis.x);
      if (rate > 0) from = Math.max(from, -height / rate);
      else if (rate < 0) to = Math.min(to, -height / rate);
      else if (height < 0) return;
    }
    if (from > to) return;
    this.add(this.separatorAlong(span, from));
    this.add(this.separatorAlong(span, to));
  }

  private add(separator: Passed): void {
    const { known, separators } = this;
    for (const other of known) if (implies(other, separator)) return;
    for (const other of separators) if (implies(other, separator)) return;
    let kept = 0;
    for (const other of separators) if (!implies(separator, other)) separators[kept++] = other;
    while (separators.length > kept) separators.pop();
    separators.push(separator);
  }

  /** The point that lies some multiple of its axis from a span's low end. */
  private separatorAlong({ axis, low }: LatticeSpan, multiple: number): Passed {
    const { ax, ay, bx, by } = this.fan.sector;
    const x = this.xs[low] + multiple * axis.x;
    const y = this.ys[low] + multiple * axis.y;
    return this.passed(ax * y - ay * x + 0, bx * y - by * x + 0);
  }

  private passed(p: number, q: number): Passed {
    return { p, q, hand: this.a * p + this.b * q > this.offset ? 1 : -1 };
  }
}

/** Whether every ray of the sector that has one separator on its hand has the other there too. */
function implies({ p, q, hand }: Passed, other: Separator): boolean {
  return hand > 0 ? other.p >= p && other.q >= q : other.p <= p && other.q <= q;
}

/** In multiples of its axis. */
function lengthOf({ axis, start, end }: LatticeSpan): number {
  return ((end as number) - (start as number)) / alongOf(axis, axis.x, axis.y);
}
