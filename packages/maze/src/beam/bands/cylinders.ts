import { Real } from "@mirror-maze/reals";
import type { Chamber } from "../../reduce/chamber.js";
import type { Frame } from "../../reduce/frames.js";
import type { Flight, Span } from "../../rules/geometry.js";
import { isDecided } from "../question.js";
import type { Sheaf } from "../survey/gauge.js";
import type { Survey } from "../survey/survey.js";

/** A band as values of its chamber. */
export interface BandValues<V> extends Sheaf<V> {
  /** Whether it comes back reversed halfway round, so that each of its rays has two of the values. */
  readonly isFolded: boolean;
}

/** The trapped light of one chamber. */
export interface Trap<F extends Flight, S extends Span, V> {
  readonly chamber: Chamber<F, S, V>;
  readonly cylinders: BandValues<V>[];
  /** The integral of the drops over what has not closed by the horizon. */
  readonly leftOver: Real;
}

/**
 * The chambers of some frames, one at a time.
 *
 * A heading along an axis has two frames, so each ray has a twin: the same ray with the other handedness. Of two
 * twin chambers one is left out, and so is one of two twin bands in a chamber that is its own twin.
 */
export function* trapsOf<F extends Flight, S extends Span, V>(
  survey: Survey<F, S, V>,
  frames: readonly Frame<V>[],
): Generator<Trap<F, S, V>> {
  const { network, partition, gauge, horizon } = survey;
  const { edgeCount, isLit } = network;
  const twins = new Map(
    frames.map((frame) => [
      frame,
      frames.find((other) => other !== frame && other.heading === frame.heading),
    ]),
  );
  const twinOf = (block: number): number | undefined => {
    const twin = twins.get(network.frameOf(block));
    return twin && twin.index * edgeCount + (block % edgeCount);
  };
  for (const { index } of frames) {
    for (let leader = index * edgeCount; leader < (index + 1) * edgeCount; leader++) {
      if (!isLit[leader] || partition.leaderOf(leader) !== leader) continue;
      const twin = twinOf(leader);
      if (twin !== undefined && partition.leaderOf(twin) < leader) continue;
      const part = partition.chamber(leader);
      // With fewer links than blocks it is a tree, which holds no cycle.
      if (part.links.length < part.blocks.length) continue;
      const chamber = survey.chamber(part);
      const { bands, remnant } = survey.orbitsOf(chamber.exchange).cycles(horizon);
      const isInTime = (band: Sheaf<V>): boolean => isDecided("periodic", band.steps, horizon);
      const leftOver = bands
        .filter((band) => !isInTime(band))
        .reduce((sum, band) => sum.add(sweptBy(survey, band)), remnant?.weight ?? Real.from(0));
      const closed = bands.filter(isInTime);
      if (twin === undefined || partition.leaderOf(twin) !== leader) {
        yield { chamber, cylinders: closed.map((band) => ({ ...band, isFolded: false })), leftOver };
        continue;
      }
      const twinValue = (value: V): V => {
        const track = gauge.chart.numbers.negate(chamber.departure(value).track);
        return chamber.valueAt(twinOf(chamber.blockOf(value)) as number, track);
      };
      yield {
        chamber,
        cylinders: withoutTwins(survey, chamber, closed, twinValue),
        leftOver: leftOver.divide(2),
      };
    }
  }
}

/** The integral of the drops over a band's values: its area, times the scale and the pace. */
export function sweptBy<F extends Flight, S extends Span, V>(survey: Survey<F, S, V>, band: Sheaf<V>): Real {
  return survey.widthOf(band).multiply(survey.gauge.real(band.weight));
}

/** Twins are alike, and the twin of one's middle lies on the other's. */
function withoutTwins<F extends Flight, S extends Span, V>(
  survey: Survey<F, S, V>,
  chamber: Chamber<F, S, V>,
  bands: readonly Sheaf<V>[],
  twinValue: (value: V) => V,
): BandValues<V>[] {
  const { gauge } = survey;
  const map = survey.open(chamber.exchange);
  const alike = new Map<string, Sheaf<V>[]>();
  for (const band of bands) {
    const key = `${band.steps} ${gauge.real(band.weight)} ${sweptBy(survey, band)}`;
    if (!alike.get(key)?.push(band)) alike.set(key, [band]);
  }
  const cylinders: BandValues<V>[] = [];
  for (const group of alike.values()) {
    for (let band = group.pop(); band; band = group.pop()) {
      const [image, period] = [twinValue(gauge.middle(band)), band.steps];
      const twin = group.findLastIndex((other) => {
        survey.meter.step();
        return map.stepsBetween(gauge.middle(other), image, period) !== undefined;
      });
      if (twin >= 0) group.splice(twin, 1);
      cylinders.push({ ...band, isFolded: twin < 0 });
    }
  }
  return cylinders;
}
