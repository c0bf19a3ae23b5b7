import { sideMet } from "../../core/rules/sides.js";
import { alongOf } from "./lattice.js";
import type { Layout } from "./layout.js";
import { endAhead, type Family, firstReaching, type LatticeSpan } from "./lines.js";
import type { LatticePoint } from "./point.js";

/**
 * Searches as `Caster` does, line by line, but each level or coordinate is one division of safe integers,
 * which compares with any integer just as the true quotient does. The offset is rounded to odd, and the
 * numbers are within the bounds of `fitsDoubles`.
 */
export class LineScan {
  /** The lines looked at so far. */
  looks = 0;
  readonly families: readonly Family[];
  private readonly xs: readonly number[];
  private readonly ys: readonly number[];
  /** The last search ended at (hitX / hitW, hitY / hitW), or nowhere if hitW is 0. */
  private hitX = 0;
  private hitY = 0;
  private hitW = 0;

  constructor({ xs, ys }: Layout, families: readonly Family[]) {
    this.xs = xs as number[];
    this.ys = ys as number[];
    this.families = families;
  }

  /** The span that a ray meets after it leaves `source`, if that is a plain bounce. */
  mirrorAhead(source: LatticeSpan, dx: number, dy: number, offset: number): LatticeSpan | undefined {
    const { axis } = source;
    const x = (source.level as number) * dx - offset * axis.x;
    const y = (source.level as number) * dy - offset * axis.y;
    const span = this.spanAhead(x, y, axis.x * dy - axis.y * dx, dx, dy, offset);
    return span && sideMet(span, this.hitW) !== "wall" ? span : undefined;
  }

  /** Where the last search ended, given that it found no span: at a corner, at a target, or nowhere. */
  vertex(): LatticePoint | undefined {
    const { hitX, hitY, hitW } = this;
    return hitW === 0 ? undefined : { x: hitX / hitW + 0, y: hitY / hitW + 0, w: 1 };
  }

  /**
   * The span that a ray meets after (x / w, y / w), if it meets the inside of one and nothing else. The ray must
   * not be running along a span already.
   */
  spanAhead(
    x: number,
    y: number,
    w: number,
    dx: number,
    dy: number,
    offset: number,
  ): LatticeSpan | undefined {
    const { families, xs, ys } = this;
    let hitX = 0;
    let hitY = 0;
    let hitW = 0;
    let inside: LatticeSpan | undefined;
    for (let f = 0; f < families.length; f++) {
      const family = families[f];
      const { axis, outline } = family;
      const count = family.levels.length;
      const rate = axis.x * dy - axis.y * dx;
      const here = (axis.x * y - axis.y * x) / w;
      let line = 0;
      for (let end = count; line < end; ) {
        const middle = (line + end) >>> 1;
        if (outline[3 * middle] <= here) line = middle + 1;
        else end = middle;
      }
      const isOnLine = line > 0 && outline[3 * line - 3] === here;
      if (rate === 0) {
        const forwards = alongOf(axis, dx, dy) > 0;
        const end = isOnLine ? endAhead(family, line - 1, alongOf(axis, x, y) / w, forwards) : undefined;
        if (end === undefined) continue;
        const along = alongOf(axis, xs, ys)[end];
        const nearest = alongOf(axis, hitX, hitY) / hitW;
        if (hitW !== 0 && (forwards ? along > nearest : along < nearest)) continue;
        inside = undefined;
        hitX = xs[end];
        hitY = ys[end];
        hitW = 1;
        continue;
      }
      const step = rate > 0 ? 1 : -1;
      if (rate < 0) line -= isOnLine ? 2 : 1;
      const bound = hitW === 0 ? rate * Number.POSITIVE_INFINITY : (axis.x * hitY - axis.y * hitX) / hitW;
      const slope = alongOf(axis, dx, dy);
      const intercept = offset * alongOf(axis, axis.x, axis.y);
      const first = line;
      for (; line >= 0 && line < count && (outline[3 * line] - bound) * step <= 0; line += step) {
        const level = outline[3 * line];
        const along = (level * slope - intercept) / rate;
        if (along < outline[3 * line + 1] || along > outline[3 * line + 2]) continue;
        const span = family.spans[firstReaching(family, line, along)];
        if (span.start > along) continue;
        inside = span.start < along && along < span.end && level !== bound ? span : undefined;
        hitX = level * dx - offset * axis.x;
        hitY = level * dy - offset * axis.y;
        hitW = rate;
        break;
      }
      this.looks += (line - first) * step;
    }
    this.hitX = hitX;
    this.hitY = hitY;
    this.hitW = hitW;
    return inside;
  }
}
