import { Real } from "@mirror-maze/reals";
import type { OpenRange, PathStrip, WholeExchange } from "../../../core/exchange/exchange.js";
import { isDecided } from "../../../core/trace/horizon.js";
import type { ParallelRays } from "../parallel-rays.js";
import { RangeRow, shifted } from "../range-row.js";
import { type BeamEnding, PERIODIC, UNDECIDED } from "./endings.js";
import { type Finish, firstReturn, type Return } from "./first-return.js";
import type { BeamOpening } from "./opening.js";
import type { BeamStrip, FollowedBeam } from "./parts.js";

/**
 * A beam among mirrors whose group is finite. The returns are an exchange on the opening, weighted by bounces.
 * Along each of its paths the bounces that remain only fall, so the first crossing has the most and the last
 * has the fewest, however many lie between. Its cycles are the periodic light.
 */
export class InducedBeam<V> implements FollowedBeam {
  readonly breadth: Real;
  readonly strips: BeamStrip[] = [];
  readonly horizon: bigint | undefined;
  private readonly rays: ParallelRays<V>;
  private readonly origin: Real;
  private readonly returns: RangeRow<V, Return<V>>;
  private readonly exchange: WholeExchange<V>;
  private readonly firstRanges = new Map<BeamStrip, OpenRange<V>>();

  constructor(rays: ParallelRays<V>, opening: BeamOpening) {
    const { horizon } = rays;
    const { numbers } = rays;
    const { origin, breadth, returns, finishes, free } = firstReturn(rays, opening);
    this.rays = rays;
    this.horizon = horizon;
    this.origin = rays.real(origin);
    this.breadth = rays.real(breadth);
    this.returns = new RangeRow(numbers, returns);
    this.exchange = numbers.exchangeOf(breadth, {
      starts: returns.map(({ low }) => low),
      lengths: returns.map(({ low, high }) => numbers.subtract(high, low)),
      targets: returns.map(({ low, shift }) => numbers.add(low, shift)),
      weights: returns.map(({ bounces }) => numbers.fromBigInt(bounces)),
    });

    const orbits = rays.orbitsOf(this.exchange);
    const ends = new RangeRow(numbers, finishes);
    for (const path of orbits.paths(true)) {
      for (const [finish, range] of ends.under(path, path.shift)) this.addPath(path, range, finish);
    }
    const ended = this.strips.reduce((sum, { low, high, crossings }) => {
      return sum.add(high.subtract(low).multiply(crossings));
    }, Real.from(0));
    if (ended.equals(this.breadth)) return;
    // Each return is at least one bounce, so a horizon in returns reaches far enough, but for returns through seams alone.
    const { bands, remainder } = orbits.cycles(horizon);
    for (const band of bands) {
      const period = this.count(band.weight);
      const ending = period === 0n ? free : PERIODIC;
      this.add(
        isDecided(ending.fate, period, horizon) ? ending : UNDECIDED,
        band,
        band.steps,
        period,
        period,
      );
    }
    if (remainder) this.add(UNDECIDED, remainder.sample, 1n, 0n, 0n);
  }

  *rangesOf(strip: BeamStrip): Generator<OpenRange<Real>> {
    const { rays } = this;
    const { numbers } = rays;
    let range = this.firstRanges.get(strip) as OpenRange<V>;
    for (let left = strip.crossings; ; ) {
      yield { low: rays.real(range.low), high: rays.real(range.high) };
      if (--left === 0n) return;
      const [[{ shift }]] = this.returns.under(range, numbers.zero);
      range = shifted(numbers, range, shift);
    }
  }

  /** Where the horizon cuts a path, its early crossings are undecided and its late ones are not. */
  private addPath(
    { steps, weight }: PathStrip<V>,
    range: OpenRange<V>,
    { ending, bounces: fewest }: Finish<V>,
  ): void {
    const { rays } = this;
    const { numbers } = rays;
    const most = this.count(weight) + fewest;
    const isInTime = (bounces: bigint): boolean => isDecided(ending.fate, bounces, this.horizon);
    if (isInTime(most) || !isInTime(fewest)) {
      this.add(isInTime(most) ? ending : UNDECIDED, range, steps + 1n, fewest, most);
      return;
    }
    const map = this.rays.open(this.exchange);
    const middle = rays.numbers.middle(range);
    let [early, late] = [0n, steps];
    while (late - early > 1n) {
      const between = (early + late) / 2n;
      if (isInTime(most - this.count(map.advance(middle, between).weight))) late = between;
      else early = between;
    }
    const { value, weight: spent } = map.advance(middle, late);
    const lateRange = shifted(numbers, range, numbers.subtract(value, middle));
    this.add(UNDECIDED, range, late, fewest, most);
    this.add(ending, lateRange, steps + 1n - late, fewest, most - this.count(spent));
  }

  private add(
    ending: BeamEnding,
    range: OpenRange<V>,
    crossings: bigint,
    fewest: bigint,
    most: bigint,
  ): void {
    const { rays, origin } = this;
    const [low, high] = [rays.real(range.low), rays.real(range.high)];
    const example = (): Real =>
      ending === UNDECIDED || (ending === PERIODIC && rays.graph.isAlongAxes)
        ? rays.genericTrack(low.add(origin), high.add(origin)).subtract(origin)
        : low.add(high).divide(2);
    const strip = { ending, low, high, crossings, fewest, most, example };
    this.strips.push(strip);
    this.firstRanges.set(strip, range);
  }

  private count(weight: V): bigint {
    return this.rays.real(weight).floor();
  }
}
