import { cutOverlaps } from "../../core/rules/overlaps.js";
import type { Segment } from "../../model/maze.js";
import { PlaneSpan } from "./span.js";
import { type PlaneVertex, ROUNDING } from "./unit-square.js";

/** Segments of one line that may overlap, with the ranks of their ends along it. */
interface Collinear {
  readonly drawn: readonly PlaneSpan[];
  readonly ranks: Int32Array;
}

/** A maze's segments, cut into spans that do not overlap. */
export class Spans {
  readonly all: PlaneSpan[] = [];
  /** For each span that was cut from a run, the run and the rank of its low end. */
  private readonly origins = new Map<PlaneSpan, [Collinear, number]>();

  /** `ends` has both ends of each segment in turn. */
  constructor(segments: readonly Segment<unknown>[], ends: readonly PlaneVertex[]) {
    const drawn = segments.map(({ left, right }, owner) => {
      const forwards = ends[2 * owner].compare(ends[2 * owner + 1]) < 0;
      const sides = forwards ? { owner, left, right } : { owner, left: right, right: left };
      const low = 2 * owner + Number(!forwards);
      return new PlaneSpan(owner, sides, ends[low], ends[low ^ 1]);
    });
    const runOf = new Array<PlaneSpan[] | undefined>(drawn.length);
    for (const line of suspects(drawn).flatMap(byLine)) for (const { owner } of line) runOf[owner] = line;
    for (const span of drawn) {
      const line = runOf[span.owner];
      if (!line || line.length === 1)
        this.all.push(new PlaneSpan(this.all.length, span, span.low, span.high));
      else if (line[0] === span) this.cut(line);
    }
  }

  /** The segments that cover a span. */
  segmentsOver(span: PlaneSpan): number[] {
    const origin = this.origins.get(span);
    if (!origin) return [span.owner];
    const [{ drawn, ranks }, rank] = origin;
    return drawn.filter((_, i) => ranks[2 * i] <= rank && rank < ranks[2 * i + 1]).map(({ owner }) => owner);
  }

  private cut(drawn: readonly PlaneSpan[]): void {
    const ends = drawn.flatMap(({ low, high }) => [low, high]);
    const run = { drawn, ranks: rankVertices(ends) };
    for (const cut of cutOverlaps(drawn, run.ranks)) {
      const span = new PlaneSpan(this.all.length, cut, ends[cut.from], ends[cut.to]);
      this.all.push(span);
      this.origins.set(span, [run, run.ranks[cut.from]]);
    }
  }
}

/** For each vertex, how many distinct points come before it. Along a span, these rise. */
export function rankVertices(vertices: readonly PlaneVertex[]): Int32Array {
  const order = [...vertices.keys()].sort((i, j) => vertices[i].compare(vertices[j]));
  const ranks = new Int32Array(vertices.length);
  for (let i = 1; i < order.length; i++) {
    ranks[order[i]] = ranks[order[i - 1]] + vertices[order[i]].compare(vertices[order[i - 1]]);
  }
  return ranks;
}

/** A range of doubles that is sure to meet that of any segment which overlaps this one. */
type Range = (span: PlaneSpan) => [low: number, high: number];

const sizeOf = ({ low, high }: PlaneSpan): number => Math.abs(high.x - low.x) + Math.abs(high.y - low.y);

/** A quantity of the span's line, given times the span's size. */
function perSize(span: PlaneSpan, value: number): [number, number] {
  const size = sizeOf(span);
  return size > ROUNDING ? [(value - ROUNDING) / size, (value + ROUNDING) / size] : [-2, 2];
}

const RANGES: readonly Range[] = [
  (span) => perSize(span, span.high.y - span.low.y),
  (span) => perSize(span, span.high.x * span.low.y - span.high.y * span.low.x),
  ({ low, high }) => [low.x - ROUNDING, high.x + ROUNDING],
  ({ low, high }) => [Math.min(low.y, high.y) - ROUNDING, Math.max(low.y, high.y) + ROUNDING],
];

/**
 * The groups that doubles cannot tell apart by slope, offset or extent. Only within one can segments overlap.
 */
function suspects(drawn: PlaneSpan[]): PlaneSpan[][] {
  return RANGES.reduce((groups, range) => groups.flatMap((group) => splitAtGaps(group, range)), [drawn]);
}

function splitAtGaps(group: readonly PlaneSpan[], range: Range): PlaneSpan[][] {
  const ranged = group.map((span) => ({ span, ends: range(span) })).sort((a, b) => a.ends[0] - b.ends[0]);
  const parts: PlaneSpan[][] = [];
  let reach = -Infinity;
  for (const { span, ends } of ranged) {
    if (ends[0] > reach) parts.push([]);
    parts[parts.length - 1].push(span);
    reach = Math.max(reach, ends[1]);
  }
  return parts.filter((part) => part.length > 1);
}

function byLine(group: PlaneSpan[]): PlaneSpan[][] {
  const order = (a: PlaneSpan, b: PlaneSpan): number => a.turnTo(b) || a.sideOf(b.low);
  const lines: PlaneSpan[][] = [];
  for (const [i, span] of group.sort(order).entries()) {
    if (i === 0 || order(group[i - 1], span) !== 0) lines.push([]);
    lines[lines.length - 1].push(span);
  }
  return lines;
}
