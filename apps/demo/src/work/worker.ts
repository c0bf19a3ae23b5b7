import { failureOf } from "./failure.js";
import * as jobs from "./jobs/index.js";
import type { JobName } from "./protocol.js";
import { revive } from "./revive.js";

type Job = (input: never, report: (early: unknown) => void) => unknown;

const table: Record<JobName, Job> = { ...jobs };

self.onmessage = ({ data }: MessageEvent<{ name: JobName; input: never }>) => {
  try {
    const output = table[data.name](revive(data.input), (early) => self.postMessage({ early }));
    self.postMessage({ output });
  } catch (error) {
    self.postMessage(failureOf(error));
  }
};
