import { cornerRules, latticeNames, Rational, sides } from "@mirror-maze/maze";
import type { Exact } from "@mirror-maze/maze/real";
import type { Draft } from "../editor/edits.js";
import type { History } from "../editor/history.js";
import type { ExactPoint } from "../numbers/exact.js";
import { type ExchangeForm, readForm } from "../playground/form.js";
import { newerVersion, readFraction, readJson, readNumber, readView, type View, viewFields } from "./view.js";

const NEWEST_VERSION = 2;
/** Browsers store about five million characters for a site, so long undo lists are cut. */
const MOST_CHARACTERS_A_LIST = 500_000;

/** All that a reload brings back. */
export interface SavedState extends View {
  readonly history: History<Draft>;
  readonly playground: History<ExchangeForm>;
}

export function encodeState({ history, playground, ...view }: SavedState): string {
  const [past, future] = [nearest(history.past), nearest(history.future)];
  const kept = [
    history.present,
    ...history.past.slice(0, past.length),
    ...history.future.slice(0, future.length),
  ];
  const { flipped, ...form } = playground.present;
  return JSON.stringify({
    version: flipped === "" && kept.every(fitsVersion1) ? 1 : NEWEST_VERSION,
    maze: history.present,
    past,
    future,
    ...viewFields(view),
    playground: {
      ...form,
      ...(flipped && { flipped }),
      ...(playground.past.length > 0 && { past: nearest(playground.past) }),
      ...(playground.future.length > 0 && { future: nearest(playground.future) }),
    },
  });
}

/** @throws {Error} if the text is damaged or from a newer version. */
export function decodeState(json: string): SavedState {
  return readJson(json, (fields) => {
    const { version, maze, past, future, playground } = fields;
    if (version > NEWEST_VERSION) throw newerVersion(version, NEWEST_VERSION);
    oneOf(version, [1, NEWEST_VERSION]);
    // The steps of the history share most of their numbers.
    const known = new Map<unknown, Exact>();
    const read = (text: unknown) => known.get(text) ?? (known.set(text, readNumber(text)).get(text) as Exact);
    return {
      history: readHistory<Draft>(maze, { past, future }, (stored) => readDraft(stored, read)),
      ...readView(fields),
      playground: readHistory(playground, playground, readForm),
    };
  });
}

function readHistory<T>(present: T, { past = [], future = [] }: Partial<History<T>>, read: (value: T) => T) {
  return { past: past.map(read), present: read(present), future: future.map(read) };
}

/** Irrational numbers are slow to write, and the steps of the history are saved again and again. */
const written = new WeakMap<object, string>();

/** The first of some steps that there is room for, as JSON holds them. */
function nearest(steps: readonly object[]): unknown[] {
  let room = MOST_CHARACTERS_A_LIST;
  const kept: unknown[] = [];
  for (const step of steps) {
    const json = written.get(step) ?? JSON.stringify(step);
    written.set(step, json);
    room -= json.length;
    if (room < 0) break;
    kept.push(JSON.parse(json));
  }
  return kept;
}

function fitsVersion1({ segments, targets, ray, beam, lamp, yDown, corners }: Draft): boolean {
  const points = [ray.start, ray.direction, ...targets, ...segments.flatMap(({ from, to }) => [from, to])];
  const isRational = points.every(([x, y]) => x instanceof Rational && y instanceof Rational);
  return isRational && !(beam || lamp || yDown || ray.meetsStart || corners === "graze");
}

/** Unlike `parseMaze`, this takes a maze that breaks the rules, as one may in the middle of editing. */
function readDraft(stored: Draft, read: (text: unknown) => Exact): Draft {
  const readPoint = ([x, y]: readonly unknown[]): ExactPoint => [read(x), read(y)];
  const { name, description, segments, ray, beam, lamp, targets, corners, lattice, yDown } = stored;
  const side = (value: unknown) => oneOf(value, sides);
  const range = lamp?.range && {
    facing: readPoint(lamp.range.facing),
    degrees: readFraction(lamp.range.degrees),
  };
  return {
    ...(typeof name === "string" && { name }),
    ...(typeof description === "string" && { description }),
    segments: segments.map(({ from, to, left, right }) => ({
      from: readPoint(from),
      to: readPoint(to),
      left: side(left),
      right: side(right),
    })),
    ray: {
      start: readPoint(ray.start),
      direction: readPoint(ray.direction),
      ...(ray.meetsStart && { meetsStart: true }),
    },
    ...(beam && {
      beam: { from: readPoint(beam.from), to: readPoint(beam.to), direction: readPoint(beam.direction) },
    }),
    ...(lamp && { lamp: { start: readPoint(lamp.start), ...(range && { range }) } }),
    targets: targets.map(readPoint),
    corners: oneOf(corners, cornerRules),
    lattice: oneOf(lattice, latticeNames),
    ...(yDown && { yDown: true }),
  };
}

function oneOf<const T>(value: unknown, allowed: readonly T[]): T {
  if (!allowed.includes(value as T)) throw new Error(`expected ${allowed.join(" or ")}`);
  return value as T;
}
