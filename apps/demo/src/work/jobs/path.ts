import {
  type Classification,
  classify,
  type RealMoment,
  type RealOutcome,
  tracePath,
} from "@mirror-maze/maze/real";
import { type Revision, remember } from "./remember.js";

export interface Solution {
  readonly outcome: RealOutcome;
  /** Which method applies. */
  readonly classification: Classification;
  /** The start and the first bounces. */
  readonly moments: readonly RealMoment[];
  readonly milliseconds: number;
}

export function solve({ maze, horizon, count }: Revision & { count: number }): Solution {
  const started = performance.now();
  const path = tracePath(maze, { hits: true, horizon });
  const { outcome } = path;
  const milliseconds = performance.now() - started;
  return {
    outcome,
    classification: classify(maze),
    moments: take(path.bouncesFrom(0n), count),
    milliseconds,
  };
}

export const pathOf = remember(({ maze, horizon }: Revision) => tracePath(maze, { horizon }));

export function bounces(input: Revision & { from: bigint; count: number }): RealMoment[] {
  return take(pathOf(input).bouncesFrom(input.from), input.count);
}

function take(path: Iterable<RealMoment>, count: number): RealMoment[] {
  const moments: RealMoment[] = [];
  for (const moment of path) {
    if (moments.push(moment) > count) break;
  }
  return moments;
}
