import type { Command } from "commander";
import { addAnswerFlags, addLightFlags, addMazeFlags } from "../flags/groups.js";
import { addLimitFlags } from "../flags/limits.js";
import { examples } from "../help.js";
import { answerFiles } from "../lists/files.js";
import type { BeamFlags } from "../questions/beam.js";
import type { Terminal } from "../terminal.js";

export function addBeam(program: Command, terminal: Terminal): void {
  const command = program
    .command("beam")
    .description("tell where the light of a parallel beam goes, in exact shares")
    .argument("<FILE...>")
    .addHelpText("after", examples("beam"));
  addAnswerFlags(command);
  addLightFlags(command, "from", "to", "direction", "horizon");
  addMazeFlags(command);
  addLimitFlags(command, "none");
  command.action((files: string[], flags: BeamFlags) =>
    answerFiles(files, { question: "beam", flags }, terminal),
  );
}
