import { type Command, Option } from "commander";
import { addAnswerFlags, addLightFlags, addMazeFlags, RAY } from "../flags/groups.js";
import { addLimitFlags } from "../flags/limits.js";
import { examples } from "../help.js";
import { answerFiles } from "../lists/files.js";
import type { AtFlags } from "../questions/at.js";
import type { Terminal } from "../terminal.js";

export function addAt(program: Command, terminal: Terminal): void {
  const command = program
    .command("at")
    .description("tell where the ray is after a bounce or at a time")
    .argument("<FILE...>")
    .addOption(new Option("--bounce <K>", "just after bounce K; 0 is the start").conflicts("time"))
    .option("--time <T>", "at time T; in each unit the ray moves by its direction vector")
    .option("--count <N>", "N lines: that moment, then the bounces after it")
    .addHelpText("after", examples("at"));
  addAnswerFlags(command, "moment");
  addLightFlags(command, ...RAY, "method", "horizon");
  addMazeFlags(command);
  addLimitFlags(command);
  command.action((files: string[], flags: AtFlags) =>
    answerFiles(files, { question: "at", flags, mayBeEndless: flags.count !== undefined }, terminal),
  );
}
