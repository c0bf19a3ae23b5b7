import { randomUUID } from "node:crypto";
import {
  accessSync,
  appendFileSync,
  chmodSync,
  chownSync,
  constants,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import type { Terminal } from "../terminal.js";

/** Where `/dev/stdout` and its kin lead: to a file that some process holds open. */
const OPEN_FILE = /^\/(?:dev|proc\/(?<pid>\d+)(?:\/task\/\d+)?)\/fd\/(?<descriptor>\d+)$/;

/** Writes to a name as `-o` should: a file is replaced whole or not at all, and a stream is only added to. */
export function writeOutput(name: string, content: string | Uint8Array, terminal: Terminal): void {
  // This refuses a loop of links, so following them ends.
  const old = statSync(name, { throwIfNoEntry: false });
  const file = followLinks(name);
  const { pid = process.pid, descriptor } = OPEN_FILE.exec(file)?.groups ?? {};
  const ours = Number(pid) === process.pid ? descriptor : undefined;
  const isPlain = descriptor === undefined && !name.endsWith(sep) && (old?.isFile() ?? true);
  if (ours === "1") terminal.write(content);
  else if (ours !== undefined) writeFileSync(Number(ours), content);
  else if (isPlain) replace(file, content, old);
  // Devices and pipes must not be replaced, and the system says best what is wrong with a folder.
  else appendFileSync(name, content);
}

/** The end of a chain of links, though no file may be there yet. */
function followLinks(name: string): string {
  const file = join(realpathSync.native(dirname(name)), basename(name));
  if (OPEN_FILE.test(file) || !lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  const target = readlinkSync(file);
  // Not `join`, which would cancel a `..` against a folder that may itself be a link.
  return followLinks(isAbsolute(target) ? target : dirname(file) + sep + target);
}

/** Writes beside `file` and renames, so that it holds either all of the old or all of the new. */
function replace(file: string, content: string | Uint8Array, old: Stats | undefined): void {
  if (old) accessSync(file, constants.W_OK);
  const temporary = join(dirname(file), `.mirror-maze-${randomUUID()}.tmp`);
  // A listener keeps Ctrl-C from striking between the write and the rename.
  const holdInterrupt = (): void => {};
  process.on("SIGINT", holdInterrupt);
  try {
    writeFileSync(temporary, content, { flag: "wx", mode: old?.mode });
    if (old) inherit(temporary, old);
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
    process.off("SIGINT", holdInterrupt);
  }
}

function inherit(file: string, { uid, gid, mode }: Stats): void {
  try {
    chownSync(file, -1, gid);
    chownSync(file, uid, -1);
  } catch {
    // Only some users may give a file away.
  }
  // Creating the file took the umask off its mode.
  chmodSync(file, mode);
}
