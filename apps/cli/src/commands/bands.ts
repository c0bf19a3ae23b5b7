import type { Command } from "commander";
import { addAnswerFlags, addLightFlags, addMazeFlags, type SharedFlags } from "../flags/groups.js";
import { addLimitFlags } from "../flags/limits.js";
import { examples } from "../help.js";
import { answerFiles } from "../lists/files.js";
import type { Terminal } from "../terminal.js";

export function addBands(program: Command, terminal: Terminal): void {
  const command = program
    .command("bands")
    .description("list the bands of periodic rays in a direction")
    .argument("<FILE...>")
    .addHelpText("after", examples("bands"));
  addAnswerFlags(command);
  addLightFlags(command, "direction", "horizon");
  addMazeFlags(command);
  addLimitFlags(command, "none");
  command.action((files: string[], flags: SharedFlags) =>
    answerFiles(files, { question: "bands", flags }, terminal),
  );
}
