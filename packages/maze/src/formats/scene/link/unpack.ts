import { decode } from "@msgpack/msgpack";
import { type Limits, limitError } from "../../../errors/limits.js";
import { MazeError } from "../../../errors/maze-error.js";
import { decompress, unpackedSize } from "./lzma.js";

/** Every browser and Node has it, but the language's own types do not. */
declare function atob(base64: string): string;

/** Every packed scene starts so, as its first bytes are the compressor's settings. */
const PACKED = /(?:^|#)(XQAA[\w-]*)=*$/;

/** The JSON of the scene in a share link, which holds it as MessagePack, compressed by LZMA, in base64url. */
export function unpackLink(link: string, { maxBytes }: Limits): string {
  const packed = PACKED.exec(link.trim())?.[1];
  if (packed === undefined) {
    const cure = "open it in Ray Optics Simulation, and save the scene or copy its share link";
    throw new MazeError("syntax", "this address holds no scene, and nothing is fetched", undefined, cure);
  }
  const tooLarge = limitError("maxBytes", `the scene in this link is larger than ${maxBytes} bytes`);
  try {
    const base64 = packed.replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    if (unpackedSize(bytes) > maxBytes) throw tooLarge;
    // The simulator also reads the link by way of JSON, so each double becomes the decimal that it would save.
    const json = JSON.stringify(decode(decompress(bytes)));
    if (json.length > maxBytes) throw tooLarge;
    return json;
  } catch (error) {
    if (error === tooLarge) throw error;
    throw new MazeError(
      "encoding",
      "this share link is damaged or was cut short",
      undefined,
      "copy it again, whole",
    );
  }
}
