import { Rational } from "@mirror-maze/maze";
import { Real } from "@mirror-maze/reals";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { JobRunner, PAUSE_MS } from "../../src/work/job-runner.js";

let workers = [];
let heard = [];
let runner: JobRunner<"solve">;

beforeEach(() => {
  vi.useFakeTimers();
  [workers, heard] = [[], []];
  runner = new JobRunner("solve", () => {
    const worker = { inputs: [], terminate: vi.fn(), postMessage: ({ input }) => worker.inputs.push(input) };
    workers.push(worker);
    return worker;
  });
});

afterEach(() => vi.useRealTimers());

function ask(input, reuses) {
  const hear = (what) => heard.push([input, what]);
  runner.request(input, { done: hear, failed: ({ message }) => hear(message) }, reuses);
}

const answer = (worker, output) => worker.onmessage({ data: structuredClone({ output }) });

test("during a drag the running job finishes, and only the newest follows it", () => {
  for (let input = 0; input < 20; input++) {
    ask(input);
    vi.advanceTimersByTime(PAUSE_MS - 1);
  }
  answer(workers[0], "first");
  vi.runAllTimers();
  expect(heard).toEqual([[0, "first"]]);
  expect(workers.map(({ inputs }) => inputs)).toEqual([[0, 19]]);
});

test("once requests pause, the stale job's worker is ended and is heard no more", () => {
  ask("slow");
  ask("new");
  vi.advanceTimersByTime(PAUSE_MS);
  answer(workers[0], "late");
  answer(workers[1], "fresh");
  expect(workers[0].terminate).toHaveBeenCalledOnce();
  expect(heard).toEqual([["new", "fresh"]]);
});

test("a job that builds on the running one waits for it", () => {
  ask("index");
  ask("jump", () => true);
  vi.runAllTimers();
  answer(workers[0], "built");
  expect(workers.map(({ inputs }) => inputs)).toEqual([["index", "jump"]]);
});

test("stopping ends the running job and drops the waiting one", () => {
  ask(1);
  ask(2);
  runner.stop();
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalledOnce();
  expect(workers.map(({ inputs }) => inputs)).toEqual([[1]]);
});

test("a worker that dies is reported and replaced", () => {
  ask(1);
  workers[0].onerror();
  ask(2);
  expect(heard).toEqual([[1, expect.stringContaining("stopped unexpectedly")]]);
  expect(workers[1].inputs).toEqual([2]);
});

test("numbers come back with their methods", () => {
  ask(1);
  answer(workers[0], { point: [new Rational(7, 2), Real.sqrt(2)] });
  expect(`${heard[0][1].point[0].add(new Rational(1))}`).toBe("9/2");
  expect(`${heard[0][1].point[1].multiply("sqrt(8)")}`).toBe("4");
});
