import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import { UsageError } from "./errors.js";
import type { Streams } from "./terminal.js";

/** A file to read. Standard input comes with its bytes, since only the main thread can read it. */
export interface Input {
  readonly file: string;
  readonly bytes?: Uint8Array;
}

const PIPE_BYTES = 2 ** 16;

/** How a file is called in messages. */
export function nameOf(file: string): string {
  return file === "-" ? "<stdin>" : file;
}

export function open(file: string, streams: Streams): AsyncIterable<Uint8Array> {
  return file === "-" ? streams.stdin : createReadStream(file);
}

/** Like {@link bytesOf}, it stops just over `maxBytes`. */
export async function inputFrom(file: string, streams: Streams, maxBytes: number): Promise<Input> {
  if (file !== "-") return { file };
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of streams.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxBytes) break;
  }
  return { file, bytes: Buffer.concat(chunks) };
}

/** All the bytes, or just over `maxBytes` of them: enough for the reader to refuse an endless input. */
export function bytesOf({ file, bytes }: Input, maxBytes: number): Uint8Array {
  if (bytes) return bytes;
  const descriptor = openSync(file, "r");
  try {
    const chunks: Uint8Array[] = [];
    // A plain file comes in one chunk.
    let room = Math.min(fstatSync(descriptor).size, maxBytes + 1, 2 ** 30) || PIPE_BYTES;
    for (let size = 0; size <= maxBytes; room = PIPE_BYTES) {
      const chunk = Buffer.allocUnsafe(room);
      const length = readSync(descriptor, chunk);
      if (length === 0) break;
      chunks.push(length === room ? chunk : Buffer.from(chunk.subarray(0, length)));
      size += length;
    }
    return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

export function isLarger(file: string, bytes: number): boolean {
  try {
    return statSync(file).size > bytes;
  } catch {
    // Reading it will report the cause.
    return false;
  }
}

export function checkStdinOnce(files: readonly string[]): void {
  if (files.indexOf("-") !== files.lastIndexOf("-")) {
    throw new UsageError("standard input can be read only once; give - for one file");
  }
}

/** Whether `output` names the plain file that `input` is read from, by whatever way. */
export function isSameFile(input: string, output: string, streams: Streams): boolean {
  try {
    const options = { bigint: true } as const;
    const read = input === "-" ? fstatSync(streams.stdin.fd ?? -1, options) : statSync(input, options);
    const written = output === "-" ? undefined : statSync(output, options);
    return read.isFile() && read.dev === written?.dev && read.ino === written.ino;
  } catch {
    // Reading or writing that file will report the cause.
    return false;
  }
}
