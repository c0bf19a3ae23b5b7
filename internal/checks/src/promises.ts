import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type { ShellResult } from "./shell.js";

/** What a release gave. A missing record is written by the present code; one that exists is never changed. */
export async function recorded<Value>(file: string, present: () => Value | Promise<Value>): Promise<Value> {
  if (!existsSync(file) && !process.env.CI) {
    writeFileSync(file, `${JSON.stringify(await present(), null, 1)}\n`);
  }
  return JSON.parse(readFileSync(file, "utf8"));
}

/** A value as JSON that still tells a bigint, a fraction and a string apart. It sees what `...` would copy. */
export function plain(value: unknown): unknown {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map(plain);
  if ("numerator" in value && "denominator" in value) return `${value.numerator}n/${value.denominator}n`;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, plain(item)]));
}

/**
 * What a script may rely on in a run of the command, to be matched with `toMatchObject`, which lets JSON gain keys.
 * Messages and readable answers may be reworded, but an error keeps its place and an answer keeps its numbers.
 */
export function promisedBy({ status, stdout, stderr }: ShellResult): { fixed: object; numbers: string[] } {
  const errors = lines(stderr).map(
    (line) => /^mirror-maze: (?:[^\s:]+\.(?:json|csv|svg|txt)|<stdin>)[:\d]*/.exec(line)?.[0],
  );
  const fixed = { status, errors };
  if (stdout.startsWith("{")) {
    // A maze file is one value over many lines; answers have a line each.
    const texts = stdout.startsWith("{\n") ? [stdout] : lines(stdout);
    const answers = texts.map((text) =>
      JSON.parse(text, (key, value) => (key === "message" ? typeof value : value)),
    );
    return { fixed: { ...fixed, answers }, numbers: [] };
  }
  const picture = /^<svg[^>]* width="(\d+)".*<title>(.*)<\/title>.*<\/svg>\n$/s.exec(stdout)?.slice(1);
  if (picture) return { fixed: { ...fixed, picture }, numbers: [] };
  return { fixed: { ...fixed, silent: stdout === "" }, numbers: stdout.match(/-?\d+(?:[./]\d+)?/g) ?? [] };
}

export function lines(text: string): string[] {
  return text.match(/.+/g) ?? [];
}
