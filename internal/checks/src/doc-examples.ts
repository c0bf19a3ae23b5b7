import { mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import ts from "typescript";
import { expect } from "vitest";
import { type CodeBlock, shownCommands } from "./markdown.js";
import { root } from "./repository.js";
import { shellIn } from "./shell.js";

/** Whether a block in this language is run. */
export function isExample({ language }: CodeBlock): boolean {
  return ["ts", "js", "console"].includes(language);
}

/**
 * Runs an example and throws if it does not do what it shows. It runs among links to all that is in the
 * repository's root, so that a file it writes is not left there.
 */
export async function runExample({ language, code }: CodeBlock): Promise<void> {
  const before = process.cwd();
  const folder = mkdtempSync(join(tmpdir(), "mirror-maze-example-"));
  for (const name of readdirSync(root)) symlinkSync(join(root, name), join(folder, name));
  process.chdir(folder);
  try {
    if (language === "console") await runCommands(code, folder);
    else await runProgram(code);
  } finally {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  }
}

async function runCommands(code: string, folder: string): Promise<void> {
  const shell = shellIn(folder);
  for (const { command, output } of shownCommands(code)) {
    const { stdout } = await shell(`exec 2>&1; ${command}`);
    expect(stdout.trimEnd(), command).toBe(output);
  }
}

async function runProgram(code: string): Promise<void> {
  // From here the packages resolve by name, and Node loads the file as it would a user's.
  const folder = mkdtempSync(fileURLToPath(new URL("../node_modules/.example-", import.meta.url)));
  const file = join(folder, "example.mjs");
  const { outputText, diagnostics = [] } = ts.transpileModule(withAssertions(code), {
    compilerOptions: { target: ts.ScriptTarget.ES2022, verbatimModuleSyntax: true },
    reportDiagnostics: true,
  });
  try {
    expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);
    writeFileSync(file, outputText);
    await import(pathToFileURL(file).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Turns each `expression; // => literal` into an assertion. */
function withAssertions(code: string): string {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  let result = 'import { expect as __expect } from "vitest";\n';
  let copied = 0;
  const visit = (node: ts.Node): void => {
    const claim = ts.isExpressionStatement(node) && /^\s*\/\/ => (.*)/.exec(code.slice(node.end));
    if (!claim) return void ts.forEachChild(node, visit);
    const expression = node.expression.getText(file);
    result += code.slice(copied, node.getStart(file));
    result += `__expect((${expression}), ${JSON.stringify(expression)}).toEqual(${claim[1]}\n);`;
    copied = node.end + claim[0].length;
  };
  visit(file);
  result += code.slice(copied);
  const unchecked = /.*\/\/ =>.*/.exec(result);
  if (unchecked) throw new Error(`"// =>" must follow an expression statement: ${unchecked[0]}`);
  return result;
}
