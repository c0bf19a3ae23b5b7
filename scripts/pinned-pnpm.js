import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Whether the running script was started by pnpm, and so by a contributor who installs for themselves. */
export const startedByPnpm = process.env.npm_config_user_agent?.startsWith("pnpm/") ?? false;

const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * Runs the pnpm that package.json pins, and ends this process if it fails.
 * @param {string[]} args
 */
export function pnpm(args) {
  const [command, ...prefix] = startedByPnpm ? ["pnpm"] : ["npx", "--yes", packageManager];
  const { status, error } = spawnSync(command, [...prefix, ...args], {
    cwd: root,
    stdio: "inherit",
    // npx and pnpm are batch files on Windows.
    shell: process.platform === "win32",
    // Within `npm install --global`, npx would inherit that flag and fail to fetch pnpm.
    env: { TURBO_TELEMETRY_DISABLED: "1", ...process.env, npm_config_global: "false" },
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs what the lockfile lists, also over a node_modules that npm or another pnpm left. */
export function install() {
  pnpm([
    "install",
    "--frozen-lockfile",
    "--prod=false",
    "--config.confirm-modules-purge=false",
    "--loglevel=warn",
  ]);
}
