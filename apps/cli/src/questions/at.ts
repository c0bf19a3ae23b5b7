import { type MazePath, type PathMoment, tracePath } from "@mirror-maze/maze/real";
import { UsageError } from "../errors.js";
import type { SharedFlags } from "../flags/groups.js";
import { type FlagValues, ifGiven, wrong } from "../flags/values.js";
import { momentLine, momentText } from "../readable/moment.js";
import { givesWholeRay, type Question } from "./question.js";

export interface AtFlags extends SharedFlags {
  readonly bounce?: string;
  readonly time?: string;
  readonly length?: string;
  readonly count?: string;
}

export const askAt: Question<AtFlags> = (flags, { values }) => {
  const findMoment = readWhen(flags, values);
  const count = ifGiven(flags.count, (text) => values.whole("--count", text));
  if (count === 0n) throw wrong("--count", "1 or more", "0");
  const readable = count === undefined ? momentText : momentLine;
  return {
    needsNoSource: givesWholeRay(flags),
    *answer(job) {
      // The ray is then followed as far as is asked, and no time goes on its fate.
      const path = tracePath(job.maze, { ...job.options, horizon: 0 });
      for (const moment of windowFrom(findMoment(path), count ?? 1n, path)) {
        yield flags.json ? JSON.stringify(moment) : readable(moment, job);
      }
    },
  };
};

function readWhen({ bounce, time, length }: AtFlags, values: FlagValues): (path: MazePath) => PathMoment {
  if (bounce !== undefined) {
    const k = values.whole("--bounce", bounce);
    return (path) => path.atBounce(k);
  }
  const [flag, text] = length === undefined ? ["--time", time] : ["--length", length];
  if (text === undefined) throw new UsageError("say when, with --bounce K, --time T or --length L");
  const measure = values.number(flag, text);
  if (measure.sign() < 0) throw wrong(flag, "0 or more", text);
  return (path) => (length === undefined ? path.atTime(measure) : path.atLength(measure));
}

/** `first` and the bounces after it: `count` moments, or fewer if the path ends. */
function* windowFrom(first: PathMoment, count: bigint, path: MazePath): Generator<PathMoment> {
  yield first;
  if (count === 1n) return;
  const last = first.bounces + count - 1n;
  for (const moment of path.bouncesFrom(first.bounces)) {
    if (moment.bounces > first.bounces) yield moment;
    if (moment.bounces >= last) return;
  }
}
