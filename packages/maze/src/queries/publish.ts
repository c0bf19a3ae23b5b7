import type { PlainMoment, PlainOutcome } from "../core/trace/notation.js";

/** The command's JSON for a moment or an outcome, with `write` for each number that need not be whole. */
export function resultJson<N, D>(result: PlainMoment<N, D>, write: (value: N | D) => string): object {
  const { fate, length, squaredNorm, segments, target, hits, turns, passes } = result as Partial<
    PlainOutcome<N, D>
  >;
  return {
    fate,
    bounces: `${result.bounces}`,
    point: result.point.map(write),
    direction: result.direction.map(write),
    time: write(result.time),
    length,
    squaredNorm: squaredNorm === undefined ? undefined : `${squaredNorm}`,
    segments,
    target,
    hits: hits?.map(String),
    turns: turns?.toString(),
    passes: passes?.map((pass) => pass && { bounces: `${pass.bounces}`, time: write(pass.time) }),
    rounded: result.rounded,
  };
}

/** Gives a value its JSON. The method is not enumerable, so the value still spreads, clones and compares as data. */
export function withJson<T extends object>(value: T, toJSON: (this: T) => unknown): T {
  return Object.defineProperty(value, "toJSON", { value: toJSON });
}

/** A list of counts whose JSON keeps every digit. */
export function countsWithJson(counts: bigint[]): bigint[] {
  return withJson(counts, countsJson);
}

function countsJson(this: bigint[]): string[] {
  return this.map(String);
}
