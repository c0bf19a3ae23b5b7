import { classify, type RealOutcome, trace } from "@mirror-maze/maze/real";
import type { Revision } from "./remember.js";

const REPORT_EVERY_MS = 80;

/** How far one method has come. It has an outcome once it has finished. */
export interface RaceProgress {
  /** The bounces stepped so far. */
  readonly work?: number;
  readonly milliseconds: number;
  readonly outcome?: RealOutcome;
}

export function race(
  { maze, horizon, method }: Revision & { method: "step" | "induction" },
  report: (early: RaceProgress) => void,
): RaceProgress {
  // At other slopes the induction pays only where the ray meets few directions, so the solver chooses.
  const mayChoose = method === "induction" && classify(maze).kind === "other-slopes";
  const started = performance.now();
  let reported = 0;
  const outcome = trace(maze, {
    method: mayChoose ? "auto" : method,
    horizon,
    budget: Infinity,
    onProgress({ work }) {
      const milliseconds = performance.now() - started;
      if (milliseconds - reported < REPORT_EVERY_MS) return;
      reported = milliseconds;
      report({ work, milliseconds });
    },
  });
  return { outcome, milliseconds: performance.now() - started };
}
