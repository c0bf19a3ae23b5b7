import type { Command } from "commander";
import { addLightFlags, addMazeFlags, RAY, type SharedFlags } from "../flags/groups.js";
import { addLimitFlags } from "../flags/limits.js";
import { examples } from "../help.js";
import { answerFiles } from "../lists/files.js";
import type { Terminal } from "../terminal.js";

export function addConvert(program: Command, terminal: Terminal): void {
  const command = program
    .command("convert")
    .description("print the maze file that a file is read as")
    .argument("<FILE>")
    .addHelpText("after", examples("convert"));
  addLightFlags(command, ...RAY);
  addMazeFlags(command);
  addLimitFlags(command, false);
  command.action((file: string, flags: SharedFlags) =>
    answerFiles([file], { question: "convert", flags }, terminal),
  );
}
