import { failureOf } from "./failure.js";
import { revive } from "./revive.js";

type Job = (input: never, report: (early: unknown) => void) => unknown;

/** Makes this worker answer requests for some jobs, by their names. */
export function serveJobs(jobs: Readonly<Record<string, Job>>): void {
  self.onmessage = ({ data }: MessageEvent<{ name: string; input: never }>) => {
    try {
      const output = jobs[data.name](revive(data.input), (early) => self.postMessage({ early }));
      self.postMessage({ output });
    } catch (error) {
      self.postMessage(failureOf(error));
    }
  };
}
