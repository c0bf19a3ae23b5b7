import { limitError } from "../../errors/limits.js";
import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";
import { type Decoder, decoderFor, SIGNATURE_BYTES } from "./decode.js";

type Chunk = string | Uint8Array;

/** A file's text or bytes: whole, or in pieces of any size. */
export type TextSource = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/** Yields the lines that each piece completes. Lines end in LF, CRLF or CR. */
export async function* readLines(source: TextSource, maxBytes: number): AsyncGenerator<string[]> {
  let line = "";
  let afterReturn = false;
  for await (const text of decodeChunks(chunksOf(source))) {
    if (text === "") continue;
    const lines = (afterReturn ? text.replace(/^\n/, "") : text).split(/\r\n?|\n/);
    afterReturn = text.endsWith("\r");
    lines[0] = line + lines[0];
    if (lines[0].length > maxBytes) throw limitError("maxBytes", `a line is longer than ${maxBytes} bytes`);
    line = lines.pop() as string;
    yield lines;
  }
  if (line !== "") yield [line];
}

function chunksOf(source: TextSource): Iterable<Chunk> | AsyncIterable<Chunk> {
  const isIterable = Symbol.iterator in Object(source) || Symbol.asyncIterator in Object(source);
  return isChunk(source) || !isIterable ? [source as Chunk] : source;
}

function isChunk(value: unknown): value is Chunk {
  return typeof value === "string" || ArrayBuffer.isView(value);
}

async function* decodeChunks(chunks: Iterable<Chunk> | AsyncIterable<Chunk>): AsyncGenerator<string> {
  let head = new Uint8Array();
  let decoder: Decoder | undefined;
  for await (const chunk of chunks) {
    if (!isChunk(chunk)) {
      throw new MazeError(
        "bad-value",
        `expected text or bytes, whole or in pieces, but found ${quote(chunk)}`,
      );
    }
    if (typeof chunk === "string") {
      yield chunk.replace(/^\ufeff/, "");
      continue;
    }
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    head = concatenate(head, chunk);
    if (head.length < SIGNATURE_BYTES) continue;
    decoder = decoderFor(head);
    yield decoder.decode(head, { stream: true });
  }
  yield decoder ? decoder.decode() : decoderFor(head).decode(head);
}

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array<ArrayBuffer> {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
