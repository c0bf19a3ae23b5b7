import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { root } from "./repository.js";

export interface ShellResult {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** A shell in a scratch folder, where `mirror-maze` is the built command. */
export function shellIn(folder: string): (line: string) => Promise<ShellResult> {
  const bin = join(folder, ".bin");
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${join(root, "apps/cli/dist/main.js")}" "$@"\n`;
  mkdirSync(bin);
  writeFileSync(join(bin, "mirror-maze"), launcher, { mode: 0o755 });
  const env = { PATH: `${bin}${delimiter}${process.env.PATH}` };
  return (line) =>
    new Promise((resolve) => {
      const child = execFile("sh", ["-c", line], { cwd: folder, env }, (_, stdout, stderr) =>
        resolve({ status: child.exitCode, stdout, stderr }),
      );
      child.stdin?.end();
    });
}
