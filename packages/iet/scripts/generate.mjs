import { writeFileSync } from "node:fs";
import { assemble } from "./assemble.mjs";

// See `decode` in src/loops/machine.ts.
const text = Array.from(await assemble(), (byte) => {
  const digit = String.fromCharCode(35 + ((byte + 64) % 90));
  return ["", "}", "~"][Math.floor(byte / 90)] + digit;
}).join("");
writeFileSync(
  new URL("../src/loops/binary.ts", import.meta.url),
  `// Generated from assembly/loops.ts by \`pnpm generate\`.\nexport const BINARY: string =\n  ${JSON.stringify(text)};\n`,
);
