import type { Chamber } from "../../reduce/chamber.js";
import type { Frame } from "../../reduce/frames.js";
import type { Part } from "../../reduce/partition.js";
import type { Flight, Span } from "../../rules/geometry.js";
import type { OpenRange } from "../survey/gauge.js";
import { RangeRow, shifted } from "../survey/row.js";
import type { Survey } from "../survey/survey.js";
import { type BeamEnding, Endings } from "./endings.js";
import { gatesOf } from "./gates.js";
import type { BeamDoorway } from "./opening.js";

/** Rays from a range of the opening that next cross it `shift` further on, in the frame that they began in. */
export interface Return<V> extends OpenRange<V> {
  readonly bounces: bigint;
  readonly shift: V;
}

/** Rays from a range of the opening that end before they return. */
export interface Finish<V> extends OpenRange<V> {
  readonly bounces: bigint;
  readonly ending: BeamEnding;
}

/** A beam up to its first return. A place on the opening is a track, less `origin`. */
export interface FirstReturn<V> {
  readonly origin: V;
  readonly breadth: V;
  readonly returns: Return<V>[];
  readonly finishes: Finish<V>[];
}

/** Values that leave a mirror and make no further step: they end, or reach the opening at their value + `shift`. */
interface Exit<V> extends OpenRange<V> {
  readonly shift: V | undefined;
  readonly frame: Frame<V>;
  readonly ahead: number;
}

/**
 * Takes the gates' links out of the exchange. Each ray of the beam is then on a passage, from its first bounce to
 * an exit, and one induction finds them all.
 */
export function firstReturn<F extends Flight, S extends Span, V>(
  survey: Survey<F, S, V>,
  doorway: BeamDoorway,
): FirstReturn<V> {
  const { network, gauge, ground } = survey;
  const { numbers } = gauge.chart;
  const [start] = network.frames;
  const gates = gatesOf(ground, start.sweep, doorway);
  const origin = network.track(start, gates.right);
  const endingAt = endingsOf(survey, doorway);
  const returns: Return<V>[] = [];
  const finishes: Finish<V>[] = [];

  const entries: { places: OpenRange<V>; block: number }[] = [];
  for (const at of gates.trapezoids) {
    const places = shifted(numbers, survey.tracksOf(start, at), numbers.negate(origin));
    const ahead = start.sweep.trapezoids[at + 1];
    const block = survey.blockAfter(start, ahead);
    if (block === undefined) finishes.push({ ...places, bounces: 0n, ending: endingAt(start, ahead) });
    else entries.push({ places, block });
  }
  const answer = {
    origin,
    breadth: numbers.subtract(network.track(start, gates.left), origin),
    returns,
    finishes,
  };
  if (entries.length === 0) return answer;

  const isGate = new Set(gates.trapezoids);
  const chamber = survey.chamber(
    severed(
      survey,
      entries.map(({ block }) => block),
      isGate,
    ),
  );
  const exits = new RangeRow(numbers, exitsOf(survey, chamber, isGate, origin));
  const passages = new RangeRow(numbers, survey.orbitsOf(chamber.exchange).passages(false));
  for (const { places, block } of entries) {
    const toValue = chamber.valueAt(block, numbers.add(origin, survey.network.shiftInto(block, start)));
    for (const [passage, within] of passages.under(places, toValue)) {
      const toExit = numbers.add(toValue, passage.shift);
      const bounces = passage.steps + 1n;
      for (const [{ shift, frame, ahead }, part] of exits.under(within, toExit)) {
        if (shift === undefined) finishes.push({ ...part, bounces, ending: endingAt(frame, ahead) });
        else returns.push({ ...part, bounces, shift: numbers.add(toExit, shift) });
      }
    }
  }
  return answer;
}

/** The chambers of some blocks, without the gates' links. */
function severed<F extends Flight, S extends Span, V>(
  { network, partition }: Survey<F, S, V>,
  blocks: readonly number[],
  isGate: ReadonlySet<number>,
): Part {
  const leaders = new Set(blocks.map((block) => partition.leaderOf(block)));
  const parts = Array.from(leaders, (leader) => partition.chamber(leader));
  const isKept = (link: number): boolean =>
    network.from[link] >= network.edgeCount || !isGate.has(network.trapezoid[link]);
  return {
    blocks: Int32Array.from(parts.flatMap((part) => [...part.blocks])),
    links: Int32Array.from(parts.flatMap((part) => [...part.links.filter(isKept)])),
  };
}

function exitsOf<F extends Flight, S extends Span, V>(
  survey: Survey<F, S, V>,
  chamber: Chamber<F, S, V>,
  isGate: ReadonlySet<number>,
  origin: V,
): Exit<V>[] {
  const { frames, edgeCount, isLit, chart } = survey.network;
  const { numbers } = chart;
  const isInside = new Uint8Array(isLit.length);
  for (const block of chamber.part.blocks) isInside[block] = 1;
  const exits: Exit<V>[] = [];
  for (const frame of frames) {
    const { trapezoids } = frame.sweep;
    for (let at = 0; at < trapezoids.length; at += 4) {
      const behind = trapezoids[frame.reversed ? at + 1 : at];
      const ahead = trapezoids[frame.reversed ? at : at + 1];
      const block = frame.index * edgeCount + behind;
      if (behind === edgeCount || !isInside[block]) continue;
      const returns = frame.index === 0 && isGate.has(at);
      if (!returns && survey.blockAfter(frame, ahead) !== undefined) continue;
      const values = shifted(numbers, survey.tracksOf(frame, at), chamber.valueAt(block, numbers.zero));
      const shift = returns ? numbers.negate(chamber.valueAt(block, origin)) : undefined;
      exits.push({ ...values, shift, frame, ahead });
    }
  }
  return exits;
}

/** The ending of a frame's rays at an edge, or at none. */
function endingsOf<F extends Flight, S extends Span, V>(
  { gauge, ground, network }: Survey<F, S, V>,
  { maze }: BeamDoorway,
): (frame: Frame<V>, edge: number) => BeamEnding {
  const endings = new Endings(maze, ground);
  const known = new Map<number, BeamEnding>();
  return ({ heading }, edge) => {
    const key = heading * (network.edgeCount + 1) + edge;
    const direction = gauge.directions[heading];
    if (!known.has(key)) {
      known.set(
        key,
        edge === network.edgeCount ? endings.escaped(direction) : endings.absorbed(edge, direction),
      );
    }
    return known.get(key) as BeamEnding;
  };
}
