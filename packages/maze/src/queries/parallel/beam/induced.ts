import { Real } from "@mirror-maze/reals";
import type { ComponentExchange } from "../../../core/reduce/flow.js";
import type { RayState, Span } from "../../../core/rules/geometry.js";
import type { OpenRange, PathStrip } from "../gauge.js";
import { isDecided } from "../question.js";
import { RangeRow, shifted } from "../row.js";
import type { Survey } from "../survey.js";
import { type BeamEnding, PERIODIC, UNDECIDED } from "./endings.js";
import { type Finish, firstReturn, type Return } from "./first-return.js";
import type { BeamStrip, FollowedBeam } from "./light.js";
import type { BeamOpening } from "./opening.js";

/**
 * A beam among mirrors whose group is finite. The returns are an exchange on the opening, weighted by bounces.
 * Along each of its passages the bounces that remain only fall, so the first crossing has the most and the last
 * has the fewest, however many lie between. Its cycles are the periodic light.
 */
export class InducedBeam<F extends RayState, S extends Span, V> implements FollowedBeam {
  readonly breadth: Real;
  readonly strips: BeamStrip[] = [];
  readonly horizon: bigint | undefined;
  private readonly survey: Survey<F, S, V>;
  private readonly origin: Real;
  private readonly returns: RangeRow<V, Return<V>>;
  private readonly exchange: ComponentExchange<V>;
  private readonly firstRanges = new Map<BeamStrip, OpenRange<V>>();

  constructor(survey: Survey<F, S, V>, opening: BeamOpening) {
    const { gauge, horizon } = survey;
    const { numbers } = gauge.flow;
    const { origin, breadth, returns, finishes } = firstReturn(survey, opening);
    this.survey = survey;
    this.horizon = horizon;
    this.origin = gauge.real(origin);
    this.breadth = gauge.real(breadth);
    this.returns = new RangeRow(numbers, returns);
    this.exchange = gauge.flow.exchangeOf(breadth, {
      starts: returns.map(({ low }) => low),
      lengths: returns.map(({ low, high }) => numbers.subtract(high, low)),
      targets: returns.map(({ low, shift }) => numbers.add(low, shift)),
      weights: returns.map(({ bounces }) => gauge.whole(bounces)),
    });

    const orbits = survey.orbitsOf(this.exchange);
    const ends = new RangeRow(numbers, finishes);
    for (const passage of orbits.passages(true)) {
      for (const [finish, range] of ends.under(passage, passage.shift))
        this.addPassage(passage, range, finish);
    }
    const ended = this.strips.reduce((sum, { low, high, crossings }) => {
      return sum.add(high.subtract(low).multiply(crossings));
    }, Real.from(0));
    if (ended.equals(this.breadth)) return;
    // Each return is at least one bounce, so a horizon in returns reaches far enough.
    const { bands, remainder } = orbits.cycles(horizon);
    for (const band of bands) {
      const period = this.count(band.weight);
      this.add(
        isDecided("periodic", period, horizon) ? PERIODIC : UNDECIDED,
        band,
        band.steps,
        period,
        period,
      );
    }
    if (remainder) this.add(UNDECIDED, remainder.sample, 1n, 0n, 0n);
  }

  *rangesOf(strip: BeamStrip): Generator<OpenRange<Real>> {
    const { gauge } = this.survey;
    const { numbers } = gauge.flow;
    let range = this.firstRanges.get(strip) as OpenRange<V>;
    for (let left = strip.crossings; ; ) {
      yield { low: gauge.real(range.low), high: gauge.real(range.high) };
      if (--left === 0n) return;
      const [[{ shift }]] = this.returns.under(range, numbers.zero);
      range = shifted(numbers, range, shift);
    }
  }

  /** Where the horizon cuts a passage, its early crossings are undecided and its late ones are not. */
  private addPassage(
    { steps, weight }: PathStrip<V>,
    range: OpenRange<V>,
    { ending, bounces: fewest }: Finish<V>,
  ): void {
    const { gauge } = this.survey;
    const { numbers } = gauge.flow;
    const most = this.count(weight) + fewest;
    const isInTime = (bounces: bigint): boolean => isDecided(ending.fate, bounces, this.horizon);
    if (isInTime(most) || !isInTime(fewest)) {
      this.add(isInTime(most) ? ending : UNDECIDED, range, steps + 1n, fewest, most);
      return;
    }
    const map = this.survey.open(this.exchange);
    const middle = gauge.middle(range);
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
    const { survey, origin } = this;
    const [low, high] = [survey.gauge.real(range.low), survey.gauge.real(range.high)];
    const example = (): Real =>
      ending === UNDECIDED || (ending === PERIODIC && survey.graph.isAlongAxes)
        ? survey.genericTrack(low.add(origin), high.add(origin)).subtract(origin)
        : low.add(high).divide(2);
    const strip = { ending, low, high, crossings, fewest, most, example };
    this.strips.push(strip);
    this.firstRanges.set(strip, range);
  }

  private count(weight: V): bigint {
    return this.survey.gauge.real(weight).floor();
  }
}
