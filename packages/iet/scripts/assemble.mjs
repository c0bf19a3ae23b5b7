import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

/** The bytes of the WebAssembly module, compiled from assembly/. */
export async function assemble() {
  const baseDir = fileURLToPath(new URL("../assembly", import.meta.url));
  const flags = "--enable simd --runtime stub --optimizeLevel 3 --shrinkLevel 0 --converge --noAssert";
  let binary;
  const { error, stderr } = await asc.main(
    ["loops.ts", "--baseDir", baseDir, "--outFile", "loops.wasm", ...flags.split(" ")],
    {
      writeFile: (_, bytes) => {
        binary = bytes;
      },
    },
  );
  if (error) throw new Error(stderr.toString());
  return binary;
}
