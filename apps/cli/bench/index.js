// Times whole processes, start-up included, as a user of the command meets them.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { medianTimes, randomBits, runSuites } from "@mirror-maze/bench";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "mirror-maze-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

const random = randomBits("command");
const below = (bound) => Number(random(48) % BigInt(bound));
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

function save(name, content) {
  writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  return name;
}

function node(...args) {
  return () => {
    const { status } = spawnSync(process.execPath, args, {
      cwd: folder,
      stdio: ["ignore", "ignore", "inherit"],
    });
    if (status !== 0) throw new Error(`node ${args.join(" ")} ended with status ${status}`);
  };
}

/** A square room with level and upright mirrors in it, and a ray whose direction has as many bits. */
function room(mirrors, bits) {
  const side = 2n ** BigInt(bits);
  const point = (x, y) => [`${x}`, `${y}`];
  const segments = many(mirrors, (index) => {
    const [x, y, length] = [random(bits - 1), random(bits - 1), random(bits - 5) + 1n];
    return { from: point(x, y), to: index % 2 ? point(x + length, y) : point(x, y + length) };
  });
  const points = [point(-1, -1), point(side, -1), point(side, side), point(-1, side)];
  return {
    segments,
    polygons: [{ points }],
    ray: { start: [0, 0], direction: point(random(bits), random(bits)) },
  };
}

function* threads() {
  const maze = save("room.json", room(6, 8));
  const rays = (count, bits) => {
    const lines = many(count, () => `1/2 1/2 ${random(bits) + 1n} ${random(bits) + 1n}\n`);
    return [maze, "--rays", save("rays.txt", lines.join(""))];
  };
  const files = (count, ...size) => many(count, (index) => save(`${index}.json`, room(...size)));
  const lists = {
    "10 rays of 4 bits": () => rays(10, 4),
    "1,000 rays of 4 bits": () => rays(1000, 4),
    "100,000 rays of 4 bits": () => rays(100_000, 4),
    "1,000,000 rays of 4 bits": () => rays(1_000_000, 4),
    "10,000 rays of 64 bits": () => rays(10_000, 64),
    "100,000 rays of 64 bits": () => rays(100_000, 64),
    "3 files of 6 mirrors": () => files(3, 6, 8),
    "200 files of 500 mirrors": () => files(200, 500, 64),
    "2,000 files of 500 mirrors": () => files(2000, 500, 64),
  };
  for (const [list, make] of Object.entries(lists)) {
    const call = [MAIN, "trace", ...make(), "--json"];
    const { one, all } = medianTimes({ one: node(...call, "--threads", "1"), all: node(...call) });
    yield {
      list,
      "one thread, ms": one,
      [`${availableParallelism()} cores, ms`]: all,
      "times as fast": one / all,
    };
  }
}

/** Unit diagonals across cells of a square grid, dense enough that the ray meets many. */
function* diagonals() {
  const [count, side] = [400_000, 20_000];
  const cells = new Set();
  while (cells.size < count) cells.add(below(side * side));
  const segments = [...cells].map((cell) => {
    const [x, y, slope] = [cell % side, Math.floor(cell / side), below(2) - 0.5];
    return { from: [x - 0.5, y - slope], to: [x + 0.5, y + slope] };
  });
  const file = save("diagonals.json", { segments, ray: { start: [-1, side / 2], direction: [1, 0] } });
  const { command, parse } = medianTimes({
    command: node(MAIN, "trace", file, "--json"),
    parse: node("-e", `JSON.parse(require("node:fs").readFileSync("${file}", "utf8"))`),
  });
  const megabytes = statSync(join(folder, file)).size / 1e6;
  yield {
    diagonals: count,
    MB: megabytes,
    "the command, ms": command,
    "JSON.parse alone, ms": parse,
    ratio: command / parse,
  };
}

function* start() {
  const { command, bare } = medianTimes({
    command: node(MAIN, save("small.json", room(2, 6))),
    bare: node("-e", "0"),
  });
  yield { "a small maze, ms": command, "Node alone, ms": bare };
}

runSuites({ start, threads, diagonals });
