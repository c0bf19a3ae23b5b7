import { readFileSync } from "node:fs";
import { parseMaze } from "@mirror-maze/maze/real";

export function example(name) {
  return parseMaze(readFileSync(new URL(`../../../examples/${name}.json`, import.meta.url)));
}
