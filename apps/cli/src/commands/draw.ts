import { extname } from "node:path";
import { pictures } from "@mirror-maze/maze/real";
import type { Command } from "commander";
import { failure, UsageError } from "../errors.js";
import { inputFrom, isSameFile, nameOf } from "../files.js";
import { addLightFlags, addMazeFlags, BOUNDS, RAY } from "../flags/groups.js";
import { addLimitFlags } from "../flags/limits.js";
import { readSettings } from "../flags/settings.js";
import { wrong } from "../flags/values.js";
import { examples } from "../help.js";
import { loadJob } from "../job.js";
import { progressOf } from "../lists/files.js";
import { askDraw, type DrawFlags } from "../questions/draw.js";
import type { Terminal } from "../terminal.js";

export function addDraw(program: Command, terminal: Terminal): void {
  const command = program
    .command("draw")
    .description("draw the maze and its light")
    .argument("<FILE>")
    .option("-o, --output <OUT>", "write to this .svg or .png file, instead of SVG to standard output")
    .option("--show <PICTURE>", `${pictures.join(", ")} (default: what the file and the flags suit)`)
    .option("--legs <N>", "draw at most N legs of a path, half at each end (default: 80)")
    .option("--most <N>", "draw at most N patches of light (default: 5000)")
    .option("--width <N>", "the picture's width in pixels (default: 640)")
    .option("--y-down", "let y grow downwards, as it does anyway for scenes, grids and SVG")
    .addHelpText("after", examples("draw"));
  addLightFlags(command, ...RAY, "from", "to", ...BOUNDS, "method", "horizon");
  addMazeFlags(command);
  addLimitFlags(command, "as for the command that finds that light");
  command.action((file: string, flags: DrawFlags) => draw(file, flags, terminal));
}

async function draw(file: string, flags: DrawFlags, terminal: Terminal): Promise<void> {
  const { output = "-" } = flags;
  const settings = readSettings(flags);
  const { answer, needsNoSource } = askDraw(flags, settings);
  if (isSameFile(file, output, terminal.streams)) {
    throw new UsageError("the picture would replace the maze; give -o another name");
  }
  const isPng = namesPng(output);

  let svg: string;
  try {
    const input = await inputFrom(file, terminal.streams, settings.limits.maxBytes);
    const job = loadJob(input, settings, { needsNoSource, onProgress: progressOf(file, terminal) });
    svg = `${[...answer(job)].join("\n")}\n`;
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

/** A name with no ending, such as a device's, takes SVG. */
function namesPng(output: string): boolean {
  const ending = extname(output).toLowerCase();
  if (["", ".svg", ".png"].includes(ending)) return ending === ".png";
  throw wrong("-o", "a name that ends in .svg or .png", output);
}
