import { extname } from "node:path";
import { defaultPicture, MazeError, pictures, type RealRayInput, readRays } from "@mirror-maze/maze/real";
import { type Command, Option } from "commander";
import { failure, UsageError, warned } from "../errors.js";
import { checkStdinOnce, inputFrom, isSameFile, nameOf, open } from "../files.js";
import { BOUNDS, RAY } from "../flags/groups.js";
import { readSettings } from "../flags/settings.js";
import { wrong } from "../flags/values.js";
import { type Job, loadJob } from "../job.js";
import { progressOf } from "../lists/files.js";
import { askDraw, type DrawFlags } from "../questions/draw.js";
import type { Terminal } from "../terminal.js";
import { declare } from "./declare.js";

/** No picture has more legs, and a list may be endless. */
const MOST_RAYS = 1_000_000;

export function addDraw(program: Command, terminal: Terminal): void {
  const { legs, most, width } = defaultPicture;
  declare(program, {
    name: "draw",
    description: "draw the maze and its light",
    files: "<FILE>",
    flags: [
      new Option("-o, --output <OUT>", "write to this .svg or .png file, instead of SVG to standard output"),
      new Option("--show <PICTURE>", `${pictures.join(", ")} (default: what the file and the flags suit)`),
      new Option("--rays <FILE>", "draw the first legs of a ray for each line of FILE").conflicts([
        "start",
        "direction",
        "ray",
        "method",
        "horizon",
      ]),
      new Option("--legs <N>", `draw at most N legs of a path, half at each end (default: ${legs})`),
      new Option("--most <N>", `draw at most N patches of light (default: ${most}; fewer for a beam)`),
      new Option("--width <N>", `the picture's width in pixels (default: ${width})`),
      new Option("--y-down", "let y grow downwards, as it does anyway for scenes, grids and SVG"),
    ],
    light: [...RAY, "from", "to", ...BOUNDS, "method", "horizon"],
    budget: "as for the command that finds that light",
  }).action((file: string, flags: DrawFlags) => draw(file, flags, terminal));
}

async function draw(file: string, flags: DrawFlags, terminal: Terminal): Promise<void> {
  const { output = "-" } = flags;
  const settings = readSettings(flags);
  const { answer, needsNoSource } = askDraw(flags, settings);
  if (isSameFile(file, output, terminal.streams)) {
    throw new UsageError("the picture would replace the maze; give -o another name");
  }
  if (flags.rays !== undefined) {
    checkStdinOnce([file, flags.rays]);
    if (isSameFile(flags.rays, output, terminal.streams)) {
      throw new UsageError("the picture would replace the rays; give -o another name");
    }
  }
  const isPng = namesPng(output);

  let svg: string;
  try {
    const input = await inputFrom(file, terminal.streams, settings.limits.maxBytes);
    const job = loadJob(input, settings, { needsNoSource, onProgress: progressOf(file, terminal) });
    terminal.show([warned(job.warnings, nameOf(file))]);
    const rays = flags.rays === undefined ? undefined : await raysIn(flags.rays, job, terminal);
    if (rays === "failed") return;
    svg = `${[...answer(job, rays)].join("\n")}\n`;
  } catch (error) {
    return terminal.show([failure(error, { file: nameOf(file), flags })]);
  }
  if (output === "-") return terminal.write(svg);
  const picture = isPng ? await (await import("../output/png.js")).toPng(svg) : svg;
  try {
    (await import("../output/write.js")).writeOutput(output, picture, terminal);
  } catch (error) {
    terminal.show([failure(error, { file: output })]);
  }
}

/** A picture that lacked some rays would mislead, so the first bad line is reported and nothing is drawn. */
async function raysIn(
  file: string,
  { maze, options }: Job,
  terminal: Terminal,
): Promise<RealRayInput[] | "failed"> {
  const rays: RealRayInput[] = [];
  try {
    const entries = readRays(open(file, terminal.streams), { limits: options.limits, lattice: maze.lattice });
    for await (const entry of entries) {
      if ("error" in entry) throw entry.error;
      if (rays.push(entry.ray) <= MOST_RAYS) continue;
      const problem = `the file holds more than ${MOST_RAYS.toLocaleString("en")} rays`;
      throw new MazeError("limit", problem, undefined, "draw a part of it");
    }
    if (rays.length > 0) return rays;
    throw new MazeError("no-ray", "the file holds no ray", undefined, "write x y dx dy on each line");
  } catch (error) {
    terminal.show([failure(error, { file: nameOf(file) })]);
    return "failed";
  }
}

/** A name with no ending, such as a device's, takes SVG. */
function namesPng(output: string): boolean {
  const ending = extname(output).toLowerCase();
  if (["", ".svg", ".png"].includes(ending)) return ending === ".png";
  throw wrong("-o", "a name that ends in .svg or .png", output);
}
