import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { isExample, runExample } from "../src/doc-examples.js";
import { codeBlocks } from "../src/markdown.js";
import { listFiles, readText, root } from "../src/repository.js";
import { typeErrors } from "../src/type-check.js";

const examples = listFiles()
  .filter((path) => /(^|\/)README\.md$|^docs\/.*\.md$/.test(path))
  .flatMap((page) =>
    codeBlocks(readText(page))
      .filter(isExample)
      .map((block) => ({ page, ...block })),
  );

for (const example of examples) {
  test(`the example at ${example.page}:${example.line} does what it shows`, () => runExample(example));
}

test("the TypeScript examples compile under strict checks", () => {
  const sources = examples
    .filter(({ language }) => language === "ts")
    // The blank lines make an error's line that of the page.
    .map(({ page, line, code }) => [
      join(root, "internal/checks", `${page}.${line}.ts`),
      "\n".repeat(line) + code,
    ]);
  expect(sources.length).toBeGreaterThan(10);
  expect(typeErrors(new Map(sources))).toEqual([]);
});

describe("the runner", () => {
  test("finds blocks with their language and line, indented ones too", () => {
    expect(codeBlocks("Text\n```ts\na;\n```\n- Item\n  ```text\n  b\n    c\n  ```\n")).toEqual([
      { language: "ts", line: 2, code: "a;\n" },
      { language: "text", line: 6, code: "b\n  c\n" },
    ]);
  });

  test.each([
    ["ts", "const a: bigint = 2n;\n[a, { b: 1 }]; // => [2n, { b: 1 }]"],
    ["js", 'import { existsSync } from "node:fs";\nexistsSync("LICENSE");\n// => true'],
  ])("passes a true %s example", async (language, code) => {
    await expect(runExample({ language, code })).resolves.toBeUndefined();
  });

  test.each([
    ["a wrong value", "ts", "1n + 1n; // => 2", /expected 2n to deeply equal 2/],
    ["a wrong value in a loop", "ts", "for (const a of [1]) {\n  a; // => 2\n}", /expected 1/],
    ["a claim that it cannot check", "ts", "const a = 1; // => 1", /must follow an expression/],
    ["a missing export", "ts", 'import { missing } from "@mirror-maze/iet";', /missing/],
    ["a syntax error", "ts", "const a = (1;", /expected/],
    ["wrong output", "console", "$ mirror-maze --version\nnone\n", /to be 'none'/],
  ])("fails on %s", async (_, language, code, message) => {
    await expect(runExample({ language, code })).rejects.toThrow(message);
  });
});
