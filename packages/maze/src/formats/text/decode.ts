import { limitError } from "../../errors/limits.js";
import { MazeError } from "../../errors/maze-error.js";
import { quote } from "../../errors/quote.js";

/** Every browser and Node has it, but the language's own types do not. */
declare const TextDecoder: new (encoding: string, options?: { fatal: boolean }) => Decoder;

export interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** The encoding is told from this many bytes at the start. */
export const SIGNATURE_BYTES = 4;

/** Windows-1252 differs from Latin-1 in the bytes 0x80 to 0x9f. Some Node releases decode it as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const LOST = 0xfffd;

/** A decoder for text that starts with `head`. Without a byte-order mark, zero bytes give UTF-16 away. */
export function decoderFor(head: Uint8Array, fatal = false): Decoder {
  const [a, b, c, d] = head;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new MazeError("encoding", "the file is UTF-32 or is not text", undefined, "save it as UTF-8");
  }
  if ((a === 0x50 && b === 0x4b && c === 3) || (a === 0x1f && b === 0x8b)) {
    const cure = "unpack it, or save it as text";
    throw new MazeError("encoding", "the file is an archive or a workbook", undefined, cure);
  }
  if ((a === 0xff && b === 0xfe) || b === 0) return new TextDecoder("utf-16le");
  if ((a === 0xfe && b === 0xff) || a === 0) return new TextDecoder("utf-16be");
  return new TextDecoder("utf-8", { fatal });
}

/** The text of a file, without its byte-order mark. */
export function decode(source: string | Uint8Array, maxBytes: number): string {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    const problem = `expected a string or a Uint8Array, but found ${quote(source)}`;
    throw new MazeError("bad-value", problem, undefined, "createMaze takes a plain object");
  }
  if (source.length > maxBytes) throw limitError("maxBytes", `the file is larger than ${maxBytes} bytes`);
  if (typeof source === "string") return source.startsWith("\ufeff") ? source.slice(1) : source;

  const decoder = decoderFor(source, true);
  try {
    return decoder.decode(source);
  } catch {
    return decodeLegacy(source);
  }
}

/**
 * Bytes that are not UTF-8. Code pages agree on ASCII, so only names are in doubt. Western text is taken as
 * Windows-1252; any other script cannot be told from its bytes, and is marked as lost rather than guessed.
 */
function decodeLegacy(bytes: Uint8Array): string {
  const mostlyUtf8 = new TextDecoder("utf-8").decode(bytes);
  let validOverLost = bytes[0] === 0xef && bytes[1] === 0xbb ? Infinity : 0;
  for (let i = 0; i < mostlyUtf8.length; i++) {
    const unit = mostlyUtf8.charCodeAt(i);
    if (unit >= 0x80) validOverLost += unit === LOST ? -1 : 1;
  }
  if (validOverLost > 0) return mostlyUtf8;

  // In Shift JIS and its kin a character's second byte may be a backslash, which must not start an escape.
  const isWestern = !/[\x80-\xff]{3}|[\x81-\x9f]\\(?!n)/.test(textOf(new Uint16Array(bytes)));
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    let unit = bytes[i];
    if (unit >= 0x80 && !isWestern) {
      unit = LOST;
      if (bytes[i + 1] >= 0x40) i++;
    } else if (unit >= 0x80 && unit < 0xa0) {
      unit = WINDOWS_1252.charCodeAt(unit - 0x80);
    }
    units[length++] = unit;
  }
  return textOf(units.subarray(0, length));
}

function textOf({ buffer, byteLength }: Uint16Array): string {
  return new TextDecoder("utf-16le").decode(new Uint8Array(buffer, 0, byteLength));
}
