// npm runs this when it installs the repository from git. It bundles the command line and all that it
// uses into dist/, since npm knows nothing of the workspace. A contributor's `pnpm install` skips it.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { install, pnpm, root, startedByPnpm } from "./pinned-pnpm.js";

/**
 * The licences of the libraries that a bundle holds.
 * @param {string[]} inputs The paths of the bundled files.
 */
function licences(inputs) {
  const folders = new Set(inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  return [...folders].flatMap((folder) => {
    const read = (/** @type {string} */ file) => readFileSync(join(root, folder, file), "utf8");
    const { name, version, license } = JSON.parse(read("package.json"));
    const texts = readdirSync(join(root, folder))
      .filter((file) => /^licen[cs]e/i.test(file))
      .map(read);
    return [`${name} ${version} (${license})`, ...texts];
  });
}

/** Puts the files that the command reads for a PNG where Node finds them from the bundle, and gives their sources. */
function copyAssets() {
  const assets = JSON.parse(readFileSync(join(root, "apps/cli/src/output/png-assets.json"), "utf8"));
  return Object.values(assets).map((name) => {
    const source = `apps/cli/node_modules/${name}`;
    cpSync(join(root, source), join(root, "dist/node_modules", name));
    return source;
  });
}

async function bundle() {
  install();
  pnpm(["turbo", "run", "build", "--filter=@mirror-maze/cli"]);
  const { build } = await import("esbuild");
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: { "mirror-maze": "apps/cli/dist/main.js", worker: "apps/cli/dist/worker.js" },
    outdir: "dist",
    bundle: true,
    splitting: true,
    platform: "node",
    format: "esm",
    mainFields: ["module", "main"],
    metafile: true,
    logLevel: "error",
    // Bundled CommonJS calls `require` for Node's own modules.
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
  });
  const inputs = [...Object.keys(metafile.inputs), ...copyAssets()];
  writeFileSync(join(root, "dist/LICENSES.txt"), licences(inputs).join("\n\n"));
}

/**
 * During `npm install --global`, the inner install inherits that flag and puts a link to this temporary
 * clone where the package is about to be unpacked. The command would vanish with the clone, so the link
 * gives way to the empty folder that was there.
 */
function undoGlobalLink() {
  const { npm_config_global: global, npm_config_global_prefix: prefix } = process.env;
  if (global !== "true" || prefix === undefined) return;
  const home = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules/mirror-maze");
  if (!existsSync(home) || realpathSync(home) !== realpathSync(root)) return;
  unlinkSync(home);
  mkdirSync(home);
}

// npm prepares a clone twice: in an inner `npm install`, which it marks with this variable, and to pack it.
if (process.env._PACOTE_NO_PREPARE_) undoGlobalLink();
else if (!startedByPnpm) await bundle();
