import type { Options } from "tsup";

/** esbuild turns top-level constants into variables, which the JIT cannot fold into the hot loops. */
const keepConstants = {
  name: "keep-constants",
  renderChunk: (code: string) => ({ code: code.replace(/^var (?=[A-Z][A-Z\d_]* = )/gm, "const ") }),
};

/** `pnpm typecheck` checks the types. To check them again here would double the time of a build. */
export const DECLARATIONS = { compilerOptions: { noCheck: true } };

/** The build of a published library. Entries share chunks, so each class exists once. */
export function library(entry: Record<string, string>): Options {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    dts: DECLARATIONS,
    splitting: true,
    clean: true,
    plugins: [keepConstants],
  };
}
