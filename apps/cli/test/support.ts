import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { run } from "../src/program.js";

export const folder = mkdtempSync(join(tmpdir(), "mirror-maze-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Saves text, or an object as JSON, and gives its path. */
export function save(name, content) {
  const file = join(folder, name);
  writeFileSync(file, content.constructor === Object ? JSON.stringify(content) : content);
  return file;
}

export const BOX = {
  polygons: [{ points: ["00", "70", "74", "04"].map((point) => [...point]) }],
  ray: { start: [0, 0], direction: [1, 1] },
};

export const CORRIDOR = {
  segments: [0, 1].map((y) => ({ from: [0, y], to: ["1e100", y] })),
  ray: { start: [0, 0.5], direction: [1, 1] },
};

/** A stream that keeps what is written to it in `text`. */
export function recorder(properties = {}) {
  const stream = new Writable({
    write(chunk, _, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { text: "" }, properties);
}

/** Runs the command in this process. `stdin` is text, or an iterable of bytes. */
export async function call(args, stdin = "") {
  const [stdout, stderr] = [recorder(), recorder()];
  const input = Readable.from(typeof stdin === "string" ? [Buffer.from(stdin)] : stdin);
  const status = await run(args, { stdin: input, stdout, stderr });
  return { status, out: stdout.text, err: stderr.text };
}

export const jsonLines = (text) => text.match(/.+/g).map((line) => JSON.parse(line));

export const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));

/** Runs a shell line in the folder, where `mirror-maze` is the built command. */
export function shell(line) {
  const command = line.replaceAll("mirror-maze", '"$0" "$1"');
  return spawnSync("sh", ["-c", command, process.execPath, MAIN], { cwd: folder, encoding: "utf8" });
}
