import { type Moment, type TracedPath, tracePath } from "@mirror-maze/maze";
import { momentJson, momentLine, momentText } from "../answers.js";
import { UsageError } from "../errors.js";
import { ifGiven, type SharedFlags } from "../settings.js";
import { type FlagValues, wrong } from "../values.js";
import type { Question } from "./question.js";

export interface AtFlags extends SharedFlags {
  readonly bounce?: string;
  readonly time?: string;
  readonly count?: string;
}

export const askAt: Question<AtFlags> = (flags, { values }) => {
  const findMoment = readWhen(flags, values);
  const count = ifGiven(flags.count, (text) => values.whole("--count", text));
  if (count === 0n) throw wrong("--count", "1 or more", "0");
  const format = flags.json ? momentJson : count === undefined ? momentText : momentLine;
  return function* ({ maze, options }) {
    const path = tracePath(maze, options);
    for (const moment of windowFrom(findMoment(path), count ?? 1n, path)) yield format(moment);
  };
};

function readWhen({ bounce, time }: AtFlags, values: FlagValues): (path: TracedPath) => Moment {
  if (bounce !== undefined) {
    const k = values.whole("--bounce", bounce);
    return (path) => path.atBounce(k);
  }
  if (time === undefined) throw new UsageError("say when, with --bounce K or --time T");
  const t = values.number("--time", time);
  if (t.numerator < 0n) throw wrong("--time", "0 or more", time);
  return (path) => path.atTime(t);
}

/** `first` and the bounces after it: `count` moments, or fewer if the path ends. */
function* windowFrom(first: Moment, count: bigint, path: TracedPath): Generator<Moment> {
  yield first;
  if (count === 1n) return;
  const last = first.bounces + count - 1n;
  for (const moment of path.bouncesFrom(first.bounces)) {
    if (moment.bounces > first.bounces) yield moment;
    if (moment.bounces >= last) return;
  }
}
