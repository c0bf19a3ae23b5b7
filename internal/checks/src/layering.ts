import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { BARRIERS } from "./barriers.js";
import { circlesIn } from "./circles.js";
import { type Import, importsOf, onlyReExports } from "./imports.js";
import { isSolverEntry, layerProblem } from "./layers.js";

interface Manifest {
  readonly name: string;
  readonly private?: boolean;
  readonly exports?: string | Record<string, unknown>;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

const SOURCE = /^(packages|apps|internal\/integers)\/(.*\/)?src\/.*\.[cm]?[jt]sx?$/;
const MANIFEST = /^(packages|apps|internal)\/[^/]+\/package\.json$/;

/** A curve gives its twist, and a twist gives a curve's image, so these two public classes must name each other. */
const MUTUAL = ["packages/normal-curves/src/lamination.ts", "packages/normal-curves/src/mapping-class.ts"];

/** One sentence for each import, among the files at `paths`, that goes against the layering. */
export function layeringViolations(paths: readonly string[], read: (path: string) => string): string[] {
  const manifests = new Map<string, Manifest>(
    paths.filter((path) => MANIFEST.test(path)).map((path) => [packageOf(path), JSON.parse(read(path))]),
  );
  const graph = new Map(
    paths.filter((path) => SOURCE.test(path)).map((path) => [path, importsOf(path, read(path))]),
  );
  const targets = new Map(
    [...graph].map(([path, imports]) => [
      path,
      imports
        .map(({ specifier }) => resolve(path, specifier))
        .map((file) => (graph.has(`${file}x`) ? `${file}x` : file)),
    ]),
  );
  const circles = circlesIn(targets)
    .filter((files) => !files.every((file) => MUTUAL.includes(file)))
    .map((files) => `these files import each other in a circle: ${files.join(", ")}`);
  const entries = [...graph.keys()]
    .filter((path) => isSolverEntry(path) && !onlyReExports(path, read(path)))
    .map((path) => `${path} is an entry point, and so holds re-exports alone`);
  const imported = [...graph].flatMap(([path, imports]) => {
    const misuses = imports.flatMap(({ specifier }) => {
      const problem = misuse(path, specifier, manifests) ?? layerProblem(path, resolve(path, specifier));
      return problem ? [`${path} imports ${specifier}: ${problem}`] : [];
    });
    const crossings = BARRIERS.filter(({ from }) => from.test(path)).flatMap(
      ({ to, unlessThrough, typesPass, reason }) =>
        [...loadedBy(path, graph, unlessThrough), ...(typesPass ? [] : (targets.get(path) ?? []))]
          .filter((target) => to.test(target))
          .map((target) => `${path} uses ${target}: ${reason}`),
    );
    return [...misuses, ...crossings];
  });
  return [...imported, ...entries, ...circles];
}

function packageOf(path: string): string {
  return path.split("/", 2).join("/");
}

/** A relative import as the path of its source file; any other as it is. */
function resolve(path: string, specifier: string): string {
  if (!specifier.startsWith(".")) return specifier;
  return posix.join(posix.dirname(path), specifier).replace(/\.js$/, ".ts");
}

/** All that loading a file loads, without looking inside the `opaque` files. */
function loadedBy(path: string, graph: ReadonlyMap<string, Import[]>, opaque?: RegExp): Set<string> {
  const loaded = new Set([path]);
  for (const file of loaded) {
    if (opaque?.test(file)) continue;
    for (const { specifier, typeOnly } of graph.get(file) ?? []) {
      if (!typeOnly) loaded.add(resolve(file, specifier));
    }
  }

  return loaded;
}

/** Why the file at `path` may not name `specifier`, if it may not. */
function misuse(path: string, specifier: string, manifests: Map<string, Manifest>): string | undefined {
  const home = packageOf(path);
  if (specifier.startsWith(".")) {
    const target = resolve(path, specifier);
    const allowed = packageOf(target) === home || (home === "apps/demo" && target.startsWith("examples/"));
    return allowed ? undefined : "a relative import must stay in its package";
  }
  if (isBuiltin(specifier) || specifier === "@types/node") {
    return home === "apps/cli" ? undefined : "only the command line may use Node's API";
  }
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  const own = manifests.get(home);
  const other = [...manifests.values()].find((manifest) => manifest.name === name);
  // A development dependency serves only where the build inlines it.
  const inlined = own?.private || other?.private ? own?.devDependencies : undefined;
  const declared = { ...own?.dependencies, ...own?.peerDependencies, ...inlined };
  if (!(name in declared)) return `${home}/package.json does not declare it`;
  if (other === undefined) return undefined;
  const entries = typeof other.exports === "object" ? Object.keys(other.exports) : ["."];
  return entries.includes(specifier.replace(name, ".")) ? undefined : `${name} does not export it`;
}
