import { extname } from "node:path";
import { drawMaze } from "@mirror-maze/maze/draw";
import type { Command } from "commander";
import { failure, UsageError } from "../errors.js";
import { inputFrom, isSameFile, nameOf } from "../files.js";
import { addLightFlags, addMazeFlags, RAY, type SharedFlags } from "../flags/groups.js";
import { addLimitFlags } from "../flags/limits.js";
import { readSettings } from "../flags/settings.js";
import { ifGiven, wrong } from "../flags/values.js";
import { examples } from "../help.js";
import { loadJob } from "../job.js";
import { progressOf } from "../lists/files.js";
import { givesWholeRay } from "../questions/question.js";
import type { Terminal } from "../terminal.js";

interface DrawFlags extends SharedFlags {
  readonly output?: string;
  readonly legs?: string;
  readonly width?: string;
  readonly yDown?: true;
}

export function addDraw(program: Command, terminal: Terminal): void {
  const command = program
    .command("draw")
    .description("draw the maze and the ray's path")
    .argument("<FILE>")
    .option("-o, --output <OUT>", "write to this .svg or .png file, instead of SVG to standard output")
    .option("--legs <N>", "draw at most N legs, half at each end (default: 80)")
    .option("--width <N>", "the picture's width in pixels (default: 640)")
    .option("--y-down", "let y grow downwards, as it does anyway for scenes, grids and SVG")
    .addHelpText("after", examples("draw"));
  addLightFlags(command, ...RAY, "method", "horizon");
  addMazeFlags(command);
  addLimitFlags(command);
  command.action(async (file: string, flags: DrawFlags) => {
    const { output = "-", yDown } = flags;
    const settings = readSettings(flags);
    const legs = ifGiven(flags.legs, (text) => settings.values.whole("--legs", text));
    const width = ifGiven(flags.width, (text) => Number(settings.values.whole("--width", text)));
    if (isSameFile(file, output, terminal.streams)) {
      throw new UsageError("the picture would replace the maze; give -o another name");
    }
    const isPng = namesPng(output);

    let svg: string;
    try {
      const input = await inputFrom(file, terminal.streams, settings.limits.maxBytes);
      const { maze, options } = loadJob(input, settings, {
        needsNoSource: givesWholeRay(flags),
        onProgress: progressOf(file, terminal),
      });
      svg = `${drawMaze(maze as never, { ...options, legs, width, yDown } as never).trimEnd()}\n`;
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
  });
}

/** A name with no ending, such as a device's, takes SVG. */
function namesPng(output: string): boolean {
  const ending = extname(output).toLowerCase();
  if (["", ".svg", ".png"].includes(ending)) return ending === ".png";
  throw wrong("-o", "a name that ends in .svg or .png", output);
}
