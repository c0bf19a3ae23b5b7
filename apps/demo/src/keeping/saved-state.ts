import { type Exact, stringifyMaze } from "@mirror-maze/maze/real";
import type { Draft } from "../editor/edits.js";
import type { History } from "../editor/history.js";
import { type ExchangeForm, readForm } from "../playground/form.js";
import { oneOf, readDraft } from "./draft.js";
import {
  needsVersion3,
  newerVersion,
  readJson,
  readNumber,
  readView,
  type View,
  viewFields,
} from "./view.js";

const NEWEST_VERSION = 3;
/** Browsers store about five million characters for a site, so long undo lists are cut. */
const MOST_CHARACTERS_A_LIST = 500_000;

/** All that a reload brings back. */
export interface SavedState extends View {
  readonly history: History<Draft>;
  readonly playground: History<ExchangeForm>;
}

export function encodeState({ history, playground, ...view }: SavedState): string {
  const [past, future] = [stepsThatFit(history.past), stepsThatFit(history.future)];
  const { flipped, ...form } = playground.present;
  const asJson = (step: object) => JSON.parse(jsonOf(step));
  return JSON.stringify({
    version: Math.max(
      needsVersion3(view) ? 3 : 1,
      flipped === "" ? 1 : 2,
      ...[history.present, ...past, ...future].map(versionFor),
    ),
    maze: asJson(history.present),
    past: past.map(asJson),
    future: future.map(asJson),
    ...viewFields(view),
    playground: {
      ...form,
      ...(flipped && { flipped }),
      ...(playground.past.length > 0 && { past: stepsThatFit(playground.past) }),
      ...(playground.future.length > 0 && { future: stepsThatFit(playground.future) }),
    },
  });
}

/** @throws {Error} if the text is damaged or from a newer version. */
export function decodeState(json: string): SavedState {
  return readJson(json, (fields) => {
    const { version, maze, past, future, playground } = fields;
    if (version > NEWEST_VERSION) throw newerVersion(version, NEWEST_VERSION);
    oneOf(version, [1, 2, 3]);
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

function jsonOf(step: object): string {
  const json = written.get(step) ?? JSON.stringify(step);
  written.set(step, json);
  return json;
}

/** The steps that there is room for, nearest first. One that is too large is skipped, and later ones are kept. */
export function stepsThatFit<T extends object>(steps: readonly T[]): T[] {
  let room = MOST_CHARACTERS_A_LIST;
  return steps.filter((step) => {
    const { length } = jsonOf(step);
    if (length > room) return false;
    room -= length;
    return true;
  });
}

const versions = new WeakMap<Draft, number>();

/** The oldest version of saved state that can hold a maze. It is that of the maze's file, if the maze has a ray. */
function versionFor(maze: Draft): number {
  const version = versions.get(maze) ?? (maze.ray ? fileVersion(maze) : NEWEST_VERSION);
  versions.set(maze, version);
  return version;
}

function fileVersion(maze: Draft): number {
  try {
    return JSON.parse(stringifyMaze(maze)).version;
  } catch {
    // A maze in the middle of editing must be saved even if no file could hold it.
    return NEWEST_VERSION;
  }
}
