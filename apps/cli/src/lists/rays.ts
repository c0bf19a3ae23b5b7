import {
  type Exact,
  type ExactInput,
  type LatticeName,
  MazeError,
  prepare,
  Rational,
  type ReadWarning,
  readRays,
} from "@mirror-maze/maze/real";
import { briefingFor } from "../briefing.js";
import { type Failure, failure, type Reply, warned } from "../errors.js";
import { bytesOf, checkStdinOnce, type Input, inputFrom, isLarger, nameOf, open } from "../files.js";
import { readSettings } from "../flags/settings.js";
import { loadJob } from "../job.js";
import type { TraceFlags } from "../questions/trace.js";
import { OutputError, type Terminal } from "../terminal.js";

/** The maze that every ray runs in, and how to trace them. It is plain data, so it passes between threads. */
export interface RaysOrder {
  readonly maze: Input;
  readonly raysFile: string;
  readonly flags: TraceFlags;
}

/** A line's ray, flat so that it is quick to send to a thread; or what is wrong with the line. */
type RayTask =
  | [line: number, x: ExactInput, y: ExactInput, dx: ExactInput, dy: ExactInput, meetsStart?: boolean]
  | Failure;

/** A fraction of two parts under this has at most 15 characters, which the library reads in doubles. */
const SHORT = 10n ** 7n;
/** Even the shortest rays of a file of this size take longer than a thread does to start. */
const LARGE_LIST_BYTES = 2 ** 20;

/** Prints a line of JSON for each ray of a rays file. A bad line is reported, and the others are still answered. */
export async function answerRays(
  mazeFile: string,
  { raysFile, flags }: Omit<RaysOrder, "maze">,
  terminal: Terminal,
): Promise<void> {
  const { threads, limits } = readSettings(flags);
  checkStdinOnce([mazeFile, raysFile]);
  async function* tasks(lattice: LatticeName): AsyncGenerator<RayTask> {
    for await (const entry of readRays(open(raysFile, terminal.streams), { limits, lattice })) {
      const { line } = entry;
      if ("error" in entry) {
        yield failure(entry.error, { file: nameOf(raysFile), line, inJson: true });
        continue;
      }
      const { start, direction, meetsStart } = entry.ray;
      yield [line, flat(start[0]), flat(start[1]), flat(direction[0]), flat(direction[1]), meetsStart];
    }
  }

  let blamed = mazeFile;
  try {
    const bytes = bytesOf(await inputFrom(mazeFile, terminal.streams, limits.maxBytes), limits.maxBytes);
    const order: RaysOrder = { maze: { file: mazeFile, bytes }, raysFile, flags };
    const { solve, lattice, warnings } = raySolver(order);
    terminal.show([warned(warnings, nameOf(mazeFile))]);
    blamed = raysFile;
    const { Pool } = await import("../threads/pool.js");
    const show = (replies: Reply[]): void => terminal.show(replies);
    const looksLong = isLarger(raysFile, LARGE_LIST_BYTES);
    const briefing = briefingFor(order);
    const plan = { tasks: tasks(lattice), noun: "ray", threads, looksLong, briefing, solve, show };
    if ((await new Pool(plan, terminal).run()) > 0) return;
    throw new MazeError("no-ray", "the file holds no ray", undefined, "write x y dx dy on each line");
  } catch (error) {
    if (error instanceof OutputError) throw error;
    terminal.show([failure(error, { file: nameOf(blamed), flags })]);
  }
}

/** Prepares the maze, for this thread's share of the rays. */
export function raySolver({ maze: input, raysFile, flags }: RaysOrder): {
  lattice: LatticeName;
  warnings: readonly ReadWarning[];
  solve(task: RayTask, onProgress: () => void): Reply;
} {
  const settings = readSettings(flags);
  const { limits, meetsStart: allMeetStart, method, budget, horizon, digits } = settings.solving;
  const { hits, eachTarget, prove } = flags;
  const { maze, warnings } = loadJob(
    input,
    { ...settings, reading: { ...settings.reading, ray: "none" } },
    { needsNoSource: true },
  );
  const prepared = prepare(maze, { limits });
  return {
    lattice: maze.lattice,
    warnings,
    solve(task, onProgress) {
      if (!Array.isArray(task)) return task;
      const [line, x, y, dx, dy, meetsStart = allMeetStart] = task;
      const options = { method, budget, horizon, digits, hits, eachTarget, prove, onProgress };
      try {
        return JSON.stringify(prepared.trace({ start: [x, y], direction: [dx, dy], meetsStart }, options));
      } catch (error) {
        return failure(error, { file: nameOf(raysFile), line, flags, inJson: true });
      }
    },
  };
}

/** A number or a short text crosses to a thread several times faster than an object, and is quick to read again. */
function flat(value: Exact): ExactInput {
  if (!(value instanceof Rational)) return value;
  const { numerator, denominator } = value;
  const isShort = numerator < SHORT && numerator > -SHORT && denominator < SHORT;
  if (denominator === 1n) return isShort ? Number(numerator) : numerator;
  return isShort ? value.toString() : value;
}
