import { writeFileSync } from "node:fs";
import { assemble } from "./assemble.mjs";

const base64 = Buffer.from(await assemble()).toString("base64");
writeFileSync(
  new URL("../src/loops/binary.ts", import.meta.url),
  `// The WebAssembly in base64, generated from assembly/loops.ts by \`pnpm generate\`.
export const BINARY: string =
  "${base64}";
`,
);
