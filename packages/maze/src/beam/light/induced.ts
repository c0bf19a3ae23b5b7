import { Real } from "@mirror-maze/reals";
import type { ChamberExchange } from "../../reduce/chart.js";
import type { Flight, Span } from "../../rules/geometry.js";
import { isDecided } from "../question.js";
import type { OpenRange, PassageSheaf } from "../survey/gauge.js";
import { RangeRow, shifted } from "../survey/row.js";
import type { Survey } from "../survey/survey.js";
import { type BeamEnding, PERIODIC, UNDECIDED } from "./endings.js";
import { type Finish, firstReturn, type Return } from "./first-return.js";
import type { BeamLight, BeamStrand } from "./light.js";
import type { BeamDoorway } from "./opening.js";

/**
 * A beam among mirrors whose group is finite. The returns are an exchange on the opening, weighted by bounces.
 * Along each of its passages the bounces that remain only fall, so the first crossing has the most and the last
 * has the fewest, however many lie between. Its cycles are the periodic light.
 */
export class InducedLight<F extends Flight, S extends Span, V> implements BeamLight {
  readonly breadth: Real;
  readonly strands: BeamStrand[] = [];
  readonly horizon: bigint | undefined;
  private readonly survey: Survey<F, S, V>;
  private readonly origin: Real;
  private readonly returns: RangeRow<V, Return<V>>;
  private readonly exchange: ChamberExchange<V>;
  private readonly firstRanges = new Map<BeamStrand, OpenRange<V>>();

  constructor(survey: Survey<F, S, V>, doorway: BeamDoorway) {
    const { gauge, horizon } = survey;
    const { numbers } = gauge.chart;
    const { origin, breadth, returns, finishes } = firstReturn(survey, doorway);
    this.survey = survey;
    this.horizon = horizon;
    this.origin = gauge.real(origin);
    this.breadth = gauge.real(breadth);
    this.returns = new RangeRow(numbers, returns);
    this.exchange = gauge.chart.exchangeOf(breadth, {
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
    const ended = this.strands.reduce((sum, { low, high, crossings }) => {
      return sum.add(high.subtract(low).multiply(crossings));
    }, Real.from(0));
    if (ended.equals(this.breadth)) return;
    // Each return is at least one bounce, so a horizon in returns reaches far enough.
    const { bands, remnant } = orbits.cycles(horizon);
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
    if (remnant) this.add(UNDECIDED, remnant.sample, 1n, 0n, 0n);
  }

  *rangesOf(strand: BeamStrand): Generator<OpenRange<Real>> {
    const { gauge } = this.survey;
    const { numbers } = gauge.chart;
    let range = this.firstRanges.get(strand) as OpenRange<V>;
    for (let left = strand.crossings; ; ) {
      yield { low: gauge.real(range.low), high: gauge.real(range.high) };
      if (--left === 0n) return;
      const [[{ shift }]] = this.returns.under(range, numbers.zero);
      range = shifted(numbers, range, shift);
    }
  }

  /** Where the horizon cuts a passage, its early crossings are undecided and its late ones are not. */
  private addPassage(
    { steps, weight }: PassageSheaf<V>,
    range: OpenRange<V>,
    { ending, bounces: fewest }: Finish<V>,
  ): void {
    const { gauge } = this.survey;
    const { numbers } = gauge.chart;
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
      ending === UNDECIDED || (ending === PERIODIC && survey.network.isAlongAxes)
        ? survey.genericTrack(low.add(origin), high.add(origin)).subtract(origin)
        : low.add(high).divide(2);
    const strand = { ending, low, high, crossings, fewest, most, example };
    this.strands.push(strand);
    this.firstRanges.set(strand, range);
  }

  private count(weight: V): bigint {
    return this.survey.gauge.real(weight).floor();
  }
}
