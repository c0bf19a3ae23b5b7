import { MazeError, type NumberInput, prepare, type Rational, readRays } from "@mirror-maze/maze";
import { outcomeJson } from "../answers.js";
import { briefingFor } from "../briefing.js";
import { type Failure, failure, type Reply } from "../errors.js";
import { bytesOf, checkStdinOnce, type Input, inputFrom, nameOf, open } from "../files.js";
import { loadJob } from "../job.js";
import type { TraceFlags } from "../questions/trace.js";
import { readSettings } from "../settings.js";
import { OutputError, type Terminal } from "../terminal.js";

/** The maze that every ray runs in, and how to trace them. It is plain data, so it passes between threads. */
export interface RaysOrder {
  readonly maze: Input;
  readonly raysFile: string;
  readonly flags: TraceFlags;
}

/** A line's ray, flat so that it is quick to send to a thread; or what is wrong with the line. */
type RayTask = [line: number, x: NumberInput, y: NumberInput, dx: NumberInput, dy: NumberInput] | Failure;

/** Prints a line of JSON for each ray of a rays file. A bad line is reported, and the others are still answered. */
export async function answerRays(
  mazeFile: string,
  { raysFile, flags }: Omit<RaysOrder, "maze">,
  terminal: Terminal,
): Promise<void> {
  const {
    threads,
    options: { limits },
  } = readSettings(flags);
  checkStdinOnce([mazeFile, raysFile]);
  async function* tasks(): AsyncGenerator<RayTask> {
    for await (const entry of readRays(open(raysFile, terminal.streams), { limits })) {
      const { line } = entry;
      if ("error" in entry) {
        yield failure(entry.error, { file: nameOf(raysFile), line, inJson: true });
        continue;
      }
      const { start, direction } = entry.ray;
      yield [line, flat(start[0]), flat(start[1]), flat(direction[0]), flat(direction[1])];
    }
  }

  let blamed = mazeFile;
  try {
    const bytes = bytesOf(await inputFrom(mazeFile, terminal.streams, limits.maxBytes), limits.maxBytes);
    const order: RaysOrder = { maze: { file: mazeFile, bytes }, raysFile, flags };
    const solve = raySolver(order);
    blamed = raysFile;
    const { Pool } = await import("../threads/pool.js");
    const show = (replies: Reply[]): void => terminal.show(replies);
    const pool = new Pool(
      { tasks: tasks(), noun: "ray", threads, briefing: briefingFor(order), solve, show },
      terminal,
    );
    if ((await pool.run()) === 0)
      throw new MazeError("no-ray", "the file holds no ray", undefined, "write x y dx dy on each line");
  } catch (error) {
    if (error instanceof OutputError) throw error;
    terminal.show([failure(error, { file: nameOf(blamed) })]);
  }
}

/** Prepares the maze, for this thread's share of the rays. */
export function raySolver({
  maze,
  raysFile,
  flags,
}: RaysOrder): (task: RayTask, onProgress: () => void) => Reply {
  const settings = readSettings(flags);
  const { limits, method, budget } = settings.options;
  const { hits } = flags;
  const prepared = prepare(loadJob(maze, { ...settings, ray: "none" }).maze, { limits });
  return (task, onProgress) => {
    if (!Array.isArray(task)) return task;
    const [line, x, y, dx, dy] = task;
    try {
      return outcomeJson(
        prepared.trace({ start: [x, y], direction: [dx, dy] }, { method, budget, hits, onProgress }),
      );
    } catch (error) {
      return failure(error, { file: nameOf(raysFile), line, inJson: true });
    }
  };
}

function flat(value: Rational): NumberInput {
  return value.denominator === 1n ? value.numerator : `${value}`;
}
