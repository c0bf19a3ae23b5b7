import type { Command } from "commander";
import { RAY, type SharedFlags } from "../flags/groups.js";
import { answerFiles } from "../lists/files.js";
import type { Terminal } from "../terminal.js";
import { declare } from "./declare.js";

export function addConvert(program: Command, terminal: Terminal): void {
  const description = "print the maze file that a file is read as";
  declare(program, { name: "convert", description, files: "<FILE>", light: RAY }).action(
    (file: string, flags: SharedFlags) => answerFiles([file], { question: "convert", flags }, terminal),
  );
}
