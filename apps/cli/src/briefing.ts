import type { Briefing } from "./threads/crew.js";

/** Tells a worker thread what to solve. This path holds from `src` and from every build's `dist`. */
export function briefingFor(order: object): Briefing {
  return { script: new URL("../dist/worker.js", import.meta.url), data: { order } };
}
