import { bitLength } from "@mirror-maze/integers";
import { partnerOf } from "../../../core/rules/glue.js";
import { LOOKS } from "../../../work/costs.js";
import type { Layout } from "../layout.js";
import type { LineScan } from "../line-scan.js";
import type { LatticeSpan } from "../lines.js";
import { type Sector, sectorAfter } from "../sector.js";
import { Corridor } from "./corridor.js";
import { type Decision, type Fan, fanOf, openDecision } from "./fan.js";

/** The corridors number about the square of the spans. Beyond this many, few rays would find one again. */
const MOST_SPANS = 64;
/** A bound on the memory of a maze's decisions, at about 8 MB. */
const MOST_SEPARATORS = 2 ** 15;

/**
 * Finds the next bounce for stepping in doubles, by scanning. In a small maze it may also widen a leg to a corridor,
 * and keep that in its fan's decision tree. Later bounces and later rays, in any direction, then find their answer
 * in a test or two.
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
    this.looksAScan = families.reduce<number>(
      (sum, { levels }) => sum + LOOKS.familySearched + bitLength(levels.length),
      LOOKS.scan,
    );
    this.spans = remembers ? ([] as LatticeSpan[]).concat(...families.map(({ spans }) => spans)) : [];
    this.fans = new Array(remembers ? 2 * layout.segmentCount * this.sectors.length : 0).fill(undefined);
    this.looksABounce = this.spans.length * LOOKS.spanInTree;
  }

  fan(span: LatticeSpan, sector: Sector): Fan {
    if (this.spans.length === 0) return fanOf(span, sector, this.neverGrown);
    const slot = this.sectors.length * span.low + sector.index;
    this.fans[slot] ??= fanOf(span, sector, openDecision());
    return this.fans[slot];
  }

  /**
   * The next fan of a ray that the decision tree has no answer for, or undefined if its next bounce is not plain. It
   * never gives up on a plain bounce, since a leap that stopped short would not see its period.
   */
  next(fan: Fan, decision: Decision, a: number, b: number, offset: number): Fan | undefined {
    const { scan } = this;
    const { span, sector } = fan;
    const dx = a * sector.ax + b * sector.bx;
    const dy = a * sector.ay + b * sector.by;
    const linesBefore = scan.looks;
    const mirror = scan.mirrorAhead(span, dx, dy, offset);
    this.looks += this.looksAScan + LOOKS.lineScanned * (scan.looks - linesBefore);
    if (!mirror) return undefined;
    const next = this.fan(partnerOf(mirror), sectorAfter(this.sectors, sector, mirror));
    if (decision !== this.neverGrown && !decision.left && this.mayGrow()) {
      this.grow(decision, new Corridor(this.layout, fan, a, b, offset).leadTo(mirror, this.spans), next);
    }
    return next;
  }

  /** A tree grows only once scans have cost as much as that will, so a single short ray loses little by it. */
  private mayGrow(): boolean {
    return (
      this.looks - this.looksAtGrowth >= LOOKS.spanClipped * this.spans.length &&
      this.separatorCount < MOST_SEPARATORS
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
    this.looks += LOOKS.spanClipped * this.spans.length;
    this.looksAtGrowth = this.looks;
  }
}
