import type { Real } from "@mirror-maze/reals";
import type { OrbitStrip } from "../../../core/exchange/exchange.js";
import type { Component } from "../../../core/reduce/component.js";
import type { Frame } from "../../../core/reduce/frames.js";
import { isDecided } from "../../../core/trace/horizon.js";
import type { ParallelRays } from "../parallel-rays.js";

/** A band as values of its component. */
export interface BandValues<V> extends OrbitStrip<V> {
  /** Whether it comes back reversed halfway round, so that each of its rays has two of the values. */
  readonly isFolded: boolean;
}

/** The trapped light of one component. */
export interface TrappedLight<V> {
  readonly component: Component<V>;
  readonly cylinders: BandValues<V>[];
  /** The integral of the drops over what has not closed by the horizon. */
  readonly leftOver: Real;
  /** The same over the part that is proved never to close. */
  readonly endless: Real;
}

/**
 * The components of some frames, one at a time.
 *
 * A heading along an axis has two frames, so each ray has a twin: the same ray with the other handedness. Of two
 * twin components one is left out, and so is one of two twin bands in a component that is its own twin.
 */
export function* trappedLightOf<V>(
  rays: ParallelRays<V>,
  frames: readonly Frame<V>[],
): Generator<TrappedLight<V>> {
  const { graph, connected, horizon } = rays;
  const { edgeCount, isLit } = graph;
  const own = new Set(frames);
  const twinOf = (node: number): number | undefined => {
    const twin = graph.twinOf(node);
    return twin !== undefined && own.has(graph.frameOf(twin)) ? twin : undefined;
  };
  for (const { index } of frames) {
    for (let root = index * edgeCount; root < (index + 1) * edgeCount; root++) {
      if (!isLit[root] || connected.componentOf(root) !== root) continue;
      const twin = twinOf(root);
      if (twin !== undefined && connected.componentOf(twin) < root) continue;
      const part = connected.subgraph(root);
      // With fewer links than nodes it is a tree, which holds no cycle.
      if (part.links.length < part.nodes.length) continue;
      const component = rays.component(part);
      const { bands, remainder } = rays.orbitsOf(component.exchange).cycles(horizon);
      // Steps through seams are no bounces, so there the caller applies the horizon.
      const isInTime = (band: OrbitStrip<V>): boolean =>
        rays.hasSeams || isDecided("periodic", band.steps, horizon);
      const leftOver = bands
        .filter((band) => !isInTime(band))
        .reduce(
          (sum, band) => sum.add(sweptBy(rays, band)),
          rays.real(remainder?.weight ?? rays.numbers.zero),
        );
      const endless = rays.real(remainder?.endlessWeight ?? rays.numbers.zero);
      const closed = bands.filter(isInTime);
      if (twin === undefined || connected.componentOf(twin) !== root) {
        yield {
          component,
          cylinders: closed.map((band) => ({ ...band, isFolded: false })),
          leftOver,
          endless,
        };
        continue;
      }
      const twinValue = (value: V): V => {
        const track = rays.numbers.negate(component.departure(value).track);
        return component.valueAt(twinOf(component.nodeOf(value)) as number, track);
      };
      yield {
        component,
        cylinders: withoutTwins(rays, component, closed, twinValue),
        leftOver: leftOver.divide(2),
        endless: endless.divide(2),
      };
    }
  }
}

/** The integral of the drops over a band's values: its area, times the scale and the pace. */
export function sweptBy<V>(rays: ParallelRays<V>, band: OrbitStrip<V>): Real {
  return rays.widthOf(band).multiply(rays.real(band.weight));
}

/** Twins are alike, and the twin of one's middle lies on the other's. */
function withoutTwins<V>(
  rays: ParallelRays<V>,
  component: Component<V>,
  bands: readonly OrbitStrip<V>[],
  twinValue: (value: V) => V,
): BandValues<V>[] {
  const map = rays.open(component.exchange);
  const alike = new Map<string, OrbitStrip<V>[]>();
  for (const band of bands) {
    const key = `${band.steps} ${rays.real(band.weight)} ${sweptBy(rays, band)}`;
    if (!alike.get(key)?.push(band)) alike.set(key, [band]);
  }
  const cylinders: BandValues<V>[] = [];
  for (const group of alike.values()) {
    for (let band = group.pop(); band; band = group.pop()) {
      const [image, period] = [twinValue(rays.numbers.middle(band)), band.steps];
      const twin = group.findLastIndex((other) => {
        rays.meter.step();
        return map.stepsBetween(rays.numbers.middle(other), image, period) !== undefined;
      });
      if (twin >= 0) group.splice(twin, 1);
      cylinders.push({ ...band, isFolded: twin < 0 });
    }
  }
  return cylinders;
}
