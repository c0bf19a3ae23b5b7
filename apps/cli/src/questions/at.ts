import { Real, type RealMoment, type RealTracedPath, tracePath } from "@mirror-maze/maze/real";
import { UsageError } from "../errors.js";
import type { SharedFlags } from "../flags/groups.js";
import { type FlagValues, ifGiven, wrong } from "../flags/values.js";
import { momentLine, momentText } from "../readable/moment.js";
import { givesWholeRay, type Question } from "./question.js";

export interface AtFlags extends SharedFlags {
  readonly bounce?: string;
  readonly time?: string;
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

function readWhen({ bounce, time }: AtFlags, values: FlagValues): (path: RealTracedPath) => RealMoment {
  if (bounce !== undefined) {
    const k = values.whole("--bounce", bounce);
    return (path) => path.atBounce(k);
  }
  if (time === undefined) throw new UsageError("say when, with --bounce K or --time T");
  const t = values.number("--time", time);
  if (Real.from(t).sign() < 0) throw wrong("--time", "0 or more", time);
  return (path) => path.atTime(t);
}

/** `first` and the bounces after it: `count` moments, or fewer if the path ends. */
function* windowFrom(first: RealMoment, count: bigint, path: RealTracedPath): Generator<RealMoment> {
  yield first;
  if (count === 1n) return;
  const last = first.bounces + count - 1n;
  for (const moment of path.bouncesFrom(first.bounces)) {
    if (moment.bounces > first.bounces) yield moment;
    if (moment.bounces >= last) return;
  }
}
