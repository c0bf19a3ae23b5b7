import { type Limits, limitError } from "../errors/limits.js";

/** Refuses a job before it starts if its estimated memory is over the limit. */
export function requireMemory(bytes: number, { maxMemory }: Limits, job: string): void {
  if (bytes <= maxMemory) return;
  const problem = `${job} would take about ${shownBytes(bytes)} of memory, more than ${shownBytes(maxMemory)}`;
  throw limitError("maxMemory", problem);
}

function shownBytes(bytes: number): string {
  const [amount, unit] = bytes < 2 ** 24 ? [bytes, "bytes"] : [bytes / 2 ** 20, "MiB"];
  return `${Math.ceil(amount).toLocaleString("en")} ${unit}`;
}
