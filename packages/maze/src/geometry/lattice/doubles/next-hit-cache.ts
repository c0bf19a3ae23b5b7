import { bitLength } from "@mirror-maze/integers";
import type { Layout } from "../layout.js";
import type { LineScan } from "../line-scan.js";
import type { LatticeSpan } from "../lines.js";
import { reflected, type Sector } from "../sector.js";
import { Corridor } from "./corridor.js";
import { type Decision, type Fan, fanOf, openDecision } from "./fan.js";

/** The corridors number about the square of the spans. Beyond this many, few rays would find one again. */
const MOST_SPANS = 64;
/** A bound on the memory of a maze's decisions, at about 8 MB. */
const MOST_SEPARATORS = 2 ** 15;
/** In looks: a scanned line takes a division and a branch that cannot be foreseen. */
const A_LINE = 2;
/** A family's search takes a few divisions, and one more look for each bit of its number of lines. */
const A_SEARCH = 5;
/** A scan begins with the ray's point and direction, and ends by making the next fan. */
const A_SCAN = 5;
/** For a corridor, each span is cut by two lines, and its ends are compared with the separators so far. */
const A_CLIP = 7;
/** The way through a fan's decisions grows with the spans that it may lead to. */
const SPANS_A_LOOK = 6;

/**
 * Finds a sprint's next bounce by scanning. In a small maze it may also widen legs to corridors and keep those in
 * the fans' decisions, where later bounces and later rays, in any direction, find the answer in a test or two.
 */
export class NextHitCache {
  /** The work of all scans and corridors so far. */
  looks = 0;
  /** The work of one bounce's way through the decisions. */
  readonly looksABounce: number;
  readonly sectors: readonly Sector[];
  private readonly layout: Layout;
  private readonly scan: LineScan;
  /** The work of a scan, but for the lines that it crosses. */
  private readonly looksAScan: number;
  /** All of them where corridors are kept, and otherwise none. */
  private readonly spans: readonly LatticeSpan[];
  /** By the span's low end and the sector. */
  private readonly fans: (Fan | undefined)[];
  /** The root of every fan that is not kept. It never grows. */
  private readonly neverGrown = openDecision();
  private looksAtGrowth = 0;
  private separatorCount = 0;

  constructor(layout: Layout, scan: LineScan, mayRemember: boolean) {
    const { families } = scan;
    const remembers = mayRemember && families.reduce((sum, { spans }) => sum + spans.length, 0) <= MOST_SPANS;
    this.sectors = layout.lattice.sectors;
    this.layout = layout;
    this.scan = scan;
    this.looksAScan = families.reduce((sum, { levels }) => sum + A_SEARCH + bitLength(levels.length), A_SCAN);
    this.spans = remembers ? ([] as LatticeSpan[]).concat(...families.map(({ spans }) => spans)) : [];
    this.fans = new Array(remembers ? 2 * layout.segmentCount * this.sectors.length : 0).fill(undefined);
    this.looksABounce = this.spans.length / SPANS_A_LOOK;
  }

  fan(span: LatticeSpan, sector: Sector): Fan {
    if (this.spans.length === 0) return fanOf(span, sector, this.neverGrown);
    const slot = this.sectors.length * span.low + sector.index;
    this.fans[slot] ??= fanOf(span, sector, openDecision());
    return this.fans[slot];
  }

  /**
   * The next fan of a ray whose way through its decisions ended at one with no answer, if the bounce is plain. That
   * is never in doubt: a sprint that stopped short would not see its period.
   */
  next(fan: Fan, decision: Decision, a: number, b: number, offset: number): Fan | undefined {
    const { scan } = this;
    const { span, sector } = fan;
    const dx = a * sector.ax + b * sector.bx;
    const dy = a * sector.ay + b * sector.by;
    const linesBefore = scan.looks;
    const mirror = scan.mirrorAhead(span, dx, dy, offset);
    this.looks += this.looksAScan + A_LINE * (scan.looks - linesBefore);
    if (!mirror) return undefined;
    const next = this.fan(mirror, reflected(this.sectors, sector, mirror.axis));
    if (decision !== this.neverGrown && !decision.left && this.mayGrow()) {
      this.grow(decision, new Corridor(this.layout, fan, a, b, offset).leadTo(mirror, this.spans), next);
    }
    return next;
  }

  /** Growing takes no longer than the scans have, so a lone short ray loses little by it. */
  private mayGrow(): boolean {
    return (
      this.looks - this.looksAtGrowth >= A_CLIP * this.spans.length && this.separatorCount < MOST_SEPARATORS
    );
  }

  private grow(decision: Decision, { separators }: Corridor, next: Fan): void {
    for (const { p, q, hand } of separators) {
      decision.p = p;
      decision.q = q;
      decision.left = openDecision();
      decision.right = openDecision();
      decision = hand > 0 ? decision.left : decision.right;
    }
    decision.next = next;
    this.separatorCount += separators.length;
    this.looks += A_CLIP * this.spans.length;
    this.looksAtGrowth = this.looks;
  }
}
