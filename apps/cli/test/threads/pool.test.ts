import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test, vi } from "vitest";
import { Terminal } from "../../src/terminal.js";
import { Pool } from "../../src/threads/pool.js";
import { folder, recorder } from "../support.js";

/** The worker counts its tasks in shared memory, and with `dies` it fails at its first. */
const contents = `
  import { workerData } from "node:worker_threads";
  import { serve } from "../../src/threads/serve.js";
  const { port, solved, dies } = workerData;
  serve(port, (task) => {
    Atomics.add(solved, 0, 1);
    Atomics.notify(solved, 0);
    if (dies) throw new Error("out of luck");
    return String(task * task);
  });`;
const outfile = `${folder}/worker.mjs`;
buildSync({
  stdin: { contents, resolveDir: import.meta.dirname },
  bundle: true,
  format: "esm",
  platform: "node",
  outfile,
});

const numbers = (length) => Array.from({ length }, (_, index) => index);
const squares = (length) =>
  numbers(length)
    .map((task) => `${task * task}\n`)
    .join("");

function poolOf(tasks, { dies = false, waitsForWorker = false, ...plan } = {}) {
  const [stdout, stderr] = [recorder(), recorder()];
  const terminal = new Terminal({ stdout, stderr });
  const solved = new Int32Array(new SharedArrayBuffer(4));
  const pool = new Pool(
    {
      tasks,
      noun: "task",
      threads: 3,
      looksLong: waitsForWorker,
      briefing: { script: pathToFileURL(outfile), data: { solved, dies } },
      solve(task, onProgress) {
        while (waitsForWorker && Atomics.wait(solved, 0, 0, 20) === "timed-out") onProgress();
        return String(task * task);
      },
      show: (replies) => terminal.show(replies),
      ...plan,
    },
    terminal,
  );
  return { pool, stdout, stderr, solved };
}

async function* upTo(length) {
  yield* numbers(length);
}

test("replies keep their order, though a worker answers later tasks during the main thread's first", async () => {
  const { pool, stdout, stderr, solved } = poolOf(upTo(20_000), { waitsForWorker: true });
  expect(await pool.run()).toBe(20_000);
  expect([stdout.text, stderr.text]).toEqual([squares(20_000), ""]);
  expect(solved[0]).toBeGreaterThan(0);
});

test("a first task that proves long leaves the second to a worker", async () => {
  const { pool, stdout, solved } = poolOf(upTo(2), { waitsForWorker: true, looksLong: false });
  await pool.run();
  expect([stdout.text, solved[0]]).toEqual([squares(2), 1]);
});

test("the tasks of a worker that fails are still answered", async () => {
  const { pool, stdout, stderr } = poolOf(upTo(500), { waitsForWorker: true, dies: true });
  await pool.run();
  expect([stdout.text, stderr.text]).toEqual([
    squares(500),
    expect.stringMatching(/a thread failed.*out of luck/),
  ]);
});

test("short tasks that report their progress still share one write", async () => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  const sizes = [];
  const solve = (task, onProgress) => {
    onProgress();
    return `${task}`;
  };
  await poolOf(upTo(200), { threads: 1, solve, show: (replies) => sizes.push(replies.length) }).pool.run();
  expect(sizes.filter((size) => size > 0)).toEqual([200]);
});

test("an input that fails is answered as far as it went", async () => {
  async function* broken() {
    yield* upTo(5);
    throw new Error("cut short");
  }
  const { pool, stdout } = poolOf(broken());
  await expect(pool.run()).rejects.toThrow("cut short");
  expect(stdout.text).toBe(squares(5));
});

test("an endless input is read only a bounded way ahead of the output", async () => {
  let [read, shown, lead] = [0, 0, 0];
  async function* endless() {
    for (;;) yield read++;
  }
  const show = (replies) => {
    lead = Math.max(lead, read - shown);
    shown += replies.length;
    if (shown > 100_000) throw new Error("enough");
  };
  await expect(poolOf(endless(), { threads: 1, show }).pool.run()).rejects.toThrow("enough");
  expect(lead).toBeLessThan(10_000);
});
