import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the browser that an environment variable names, or else of the first of `names` on the PATH. */
export function findBrowser(variable, names) {
  const { [variable]: given, PATH = "" } = process.env;
  const onPath = (given ? [given] : names).flatMap((name) =>
    PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const path = onPath.find(existsSync) ?? given;
  if (!path) throw new Error(`${names[0]} is not on the PATH; install it, or set ${variable} to its path`);
  return path;
}

/**
 * Runs in the page. Resolves once no job is running and two frames have passed: one for a change of layout to
 * be measured, and one for the canvas to be painted.
 */
export async function settled() {
  for (let calmFrames = 0; calmFrames < 2; ) {
    await new Promise(requestAnimationFrame);
    calmFrames = document.documentElement.hasAttribute("data-working") ? 0 : calmFrames + 1;
  }
}
