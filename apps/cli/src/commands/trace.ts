import { type Command, Option } from "commander";
import { UsageError } from "../errors.js";
import { addAnswerFlags, addLightFlags, addMazeFlags, RAY } from "../flags/groups.js";
import { addLimitFlags } from "../flags/limits.js";
import { examples } from "../help.js";
import { answerFiles } from "../lists/files.js";
import { answerRays } from "../lists/rays.js";
import type { TraceFlags } from "../questions/trace.js";
import type { Terminal } from "../terminal.js";

export function addTrace(program: Command, terminal: Terminal): void {
  const command = program
    .command("trace")
    .description("tell what becomes of the ray")
    .argument("<FILE...>")
    .option("--hits", "add the number of bounces on each segment")
    .option("--each-target", "let targets stop nothing, and tell when each is first passed")
    .addOption(
      new Option("--rays <FILE>", "trace a ray for each line of FILE, and print JSON lines").conflicts([
        "start",
        "direction",
        "ray",
      ]),
    )
    .addHelpText("after", examples("trace"));
  addAnswerFlags(command);
  addLightFlags(command, ...RAY, "method", "horizon");
  addMazeFlags(command);
  addLimitFlags(command);
  command.action((files: string[], flags: TraceFlags) => {
    if (flags.rays === undefined) return answerFiles(files, { question: "trace", flags }, terminal);
    if (files.length > 1) throw new UsageError(`--rays takes one maze, but ${files.length} were given`);
    return answerRays(files[0], { raysFile: flags.rays, flags }, terminal);
  });
}
