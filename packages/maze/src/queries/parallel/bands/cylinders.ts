import { Real } from "@mirror-maze/reals";
import type { Component } from "../../../core/reduce/component.js";
import type { Frame } from "../../../core/reduce/frames.js";
import type { RayState, Span } from "../../../core/rules/geometry.js";
import type { OrbitStrip } from "../gauge.js";
import { isDecided } from "../question.js";
import type { Survey } from "../survey.js";

/** A band as values of its component. */
export interface BandValues<V> extends OrbitStrip<V> {
  /** Whether it comes back reversed halfway round, so that each of its rays has two of the values. */
  readonly isFolded: boolean;
}

/** The trapped light of one component. */
export interface Trap<F extends RayState, S extends Span, V> {
  readonly component: Component<F, S, V>;
  readonly cylinders: BandValues<V>[];
  /** The integral of the drops over what has not closed by the horizon. */
  readonly leftOver: Real;
}

/**
 * The components of some frames, one at a time.
 *
 * A heading along an axis has two frames, so each ray has a twin: the same ray with the other handedness. Of two
 * twin components one is left out, and so is one of two twin bands in a component that is its own twin.
 */
export function* trapsOf<F extends RayState, S extends Span, V>(
  survey: Survey<F, S, V>,
  frames: readonly Frame<V>[],
): Generator<Trap<F, S, V>> {
  const { graph, connected, gauge, horizon } = survey;
  const { edgeCount, isLit } = graph;
  const twins = new Map(
    frames.map((frame) => [
      frame,
      frames.find((other) => other !== frame && other.heading === frame.heading),
    ]),
  );
  const twinOf = (node: number): number | undefined => {
    const twin = twins.get(graph.frameOf(node));
    return twin && twin.index * edgeCount + (node % edgeCount);
  };
  for (const { index } of frames) {
    for (let root = index * edgeCount; root < (index + 1) * edgeCount; root++) {
      if (!isLit[root] || connected.componentOf(root) !== root) continue;
      const twin = twinOf(root);
      if (twin !== undefined && connected.componentOf(twin) < root) continue;
      const part = connected.component(root);
      // With fewer links than nodes it is a tree, which holds no cycle.
      if (part.links.length < part.nodes.length) continue;
      const component = survey.component(part);
      const { bands, remainder } = survey.orbitsOf(component.exchange).cycles(horizon);
      const isInTime = (band: OrbitStrip<V>): boolean => isDecided("periodic", band.steps, horizon);
      const leftOver = bands
        .filter((band) => !isInTime(band))
        .reduce((sum, band) => sum.add(sweptBy(survey, band)), remainder?.weight ?? Real.from(0));
      const closed = bands.filter(isInTime);
      if (twin === undefined || connected.componentOf(twin) !== root) {
        yield { component, cylinders: closed.map((band) => ({ ...band, isFolded: false })), leftOver };
        continue;
      }
      const twinValue = (value: V): V => {
        const track = gauge.flow.numbers.negate(component.departure(value).track);
        return component.valueAt(twinOf(component.nodeOf(value)) as number, track);
      };
      yield {
        component,
        cylinders: withoutTwins(survey, component, closed, twinValue),
        leftOver: leftOver.divide(2),
      };
    }
  }
}

/** The integral of the drops over a band's values: its area, times the scale and the pace. */
export function sweptBy<F extends RayState, S extends Span, V>(
  survey: Survey<F, S, V>,
  band: OrbitStrip<V>,
): Real {
  return survey.widthOf(band).multiply(survey.gauge.real(band.weight));
}

/** Twins are alike, and the twin of one's middle lies on the other's. */
function withoutTwins<F extends RayState, S extends Span, V>(
  survey: Survey<F, S, V>,
  component: Component<F, S, V>,
  bands: readonly OrbitStrip<V>[],
  twinValue: (value: V) => V,
): BandValues<V>[] {
  const { gauge } = survey;
  const map = survey.open(component.exchange);
  const alike = new Map<string, OrbitStrip<V>[]>();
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
