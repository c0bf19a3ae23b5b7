import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("../../../packages", import.meta.url));

/**
 * Every module that a user can import, with the paths of its package.json and its built declarations.
 * @type {{ name: string, manifest: string, types: string }[]}
 */
export const entryPoints = readdirSync(packages).flatMap((folder) => {
  const manifest = join(packages, folder, "package.json");
  const { name, exports } = JSON.parse(readFileSync(manifest, "utf8"));
  return Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => ({
      name: name + path.slice(1),
      manifest,
      types: join(packages, folder, target.import.types),
    }));
});
