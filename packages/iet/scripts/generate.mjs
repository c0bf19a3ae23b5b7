import { writeFileSync } from "node:fs";
import { assemble } from "./assemble.mjs";

// Hexadecimal compresses better than base64, since a repeated run of bytes is always the same text.
const hex = Buffer.from(await assemble()).toString("hex");
writeFileSync(
  new URL("../src/loops/binary.ts", import.meta.url),
  `// The WebAssembly in hexadecimal, generated from assembly/loops.ts by \`pnpm generate\`.
export const BINARY: string =
  "${hex}";
`,
);
