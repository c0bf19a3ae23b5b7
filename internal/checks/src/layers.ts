/**
 * The solver's layers, lowest first: each folder of `packages/maze/src`, and the layers that it may import. A layer
 * may name only earlier ones, so no circle can form. A file belongs to the deepest folder listed that holds it.
 */
export const LAYERS: Readonly<Record<string, readonly string[]>> = {
  errors: [],
  numbers: ["errors"],
  model: ["errors", "numbers"],
  work: ["errors"],
  "core/rules": ["errors", "numbers", "model"],
  "core/exchange": ["numbers", "work"],
  "core/reduce": ["errors", "numbers", "work", "core/rules", "core/exchange"],
  "core/trace": ["errors", "numbers", "work", "core/rules", "core/exchange", "core/reduce"],
  "geometry/lattice": ["errors", "numbers", "model", "work", "core"],
  "geometry/plane": ["errors", "numbers", "model", "work", "core"],
  "geometry/mesh": ["errors", "numbers", "model", "work", "core/rules"],
  geometry: ["errors", "numbers", "model", "work", "core", "geometry/lattice", "geometry/plane"],
  queries: ["errors", "numbers", "model", "work", "core", "geometry"],
  formats: ["errors", "numbers", "model", "geometry"],
  draw: ["errors", "numbers", "model", "geometry/mesh", "queries", "formats/maze-file"],
};

const SOLVER = "packages/maze/src/";

/** Whether a file is one of the solver's entry points, which lie in no layer. */
export function isSolverEntry(path: string): boolean {
  return path.startsWith(SOLVER) && !path.includes("/", SOLVER.length);
}

/** Why one file may not import another by the layers, if it may not. */
export function layerProblem(path: string, target: string): string | undefined {
  if (!path.startsWith(SOLVER) || !target.startsWith(SOLVER)) return undefined;
  if (isSolverEntry(target)) return "nothing imports an entry point";
  if (isSolverEntry(path)) return undefined;
  const layer = layerOf(path);
  if (layer === undefined) return "its folder is not among the layers";
  if (layer === layerOf(target) || LAYERS[layer].some((folder) => liesIn(target, folder))) return undefined;
  return `${layer} may import only ${LAYERS[layer].join(", ") || "itself"}`;
}

function layerOf(path: string): string | undefined {
  return Object.keys(LAYERS)
    .filter((folder) => liesIn(path, folder))
    .sort((a, b) => b.length - a.length)[0];
}

function liesIn(path: string, folder: string): boolean {
  return path.startsWith(`${SOLVER}${folder}/`);
}
