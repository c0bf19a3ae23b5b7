import { relative } from "node:path";
import ts from "typescript";
import { root } from "./repository.js";

/** The settings of a strict user in Node. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Node16,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
  skipLibCheck: true,
};

/**
 * The compiler's complaints about programs that use the built packages.
 * @param sources Each program's text, by a path in this package, where no file needs to be.
 */
export function typeErrors(sources: ReadonlyMap<string, string>): string[] {
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...sources.keys()], OPTIONS, host);
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const place =
      file && `${relative(root, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`;
    return `${place}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}
