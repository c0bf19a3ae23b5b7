import { cornerRules, methods } from "@mirror-maze/maze/real";
import type { Command } from "commander";
import type { LimitFlags } from "./limits.js";

/** The flags that several commands take, as typed. */
export interface SharedFlags extends LimitFlags {
  readonly json?: true;
  readonly digits?: string;
  readonly start?: string;
  readonly direction?: string;
  readonly meetStart?: true;
  readonly method?: string;
  readonly horizon?: string;
  readonly ray?: string;
  readonly target?: string[];
  readonly corners?: string;
  readonly snap?: string;
  readonly lattice?: string;
  readonly legend?: string;
  readonly walls?: string;
  readonly ignore?: string;
  readonly only?: string;
  readonly skipCurves?: true;
  readonly roundAngles?: true;
  readonly rings?: true;
  readonly budget?: string;
  readonly threads?: string;
}

const FLAGS = {
  start: ["--start <X,Y>", "start here instead"],
  direction: ["--direction <X,Y|ANGLE>", "go this way instead: 3,-1 or 30deg"],
  meetStart: ["--meet-start", "let what lies at the start act on the ray first"],
  from: ["--from <X,Y>", "one end of the beam's opening"],
  to: ["--to <X,Y>", "its other end"],
  within: ["--within <LENGTH>", "follow the light this far"],
  bounces: ["--bounces <N>", "follow it through N bounces"],
  first: ["--first <N>", "stop after the N shortest shots"],
  method: ["--method <NAME>", `${methods.join(", ")} (default: ${methods[0]})`],
  horizon: ["--horizon <N>", "leave light undecided after N bounces (default: by the kind of maze)"],
} as const;

export type LightFlag = keyof typeof FLAGS;

/** The flags that place one ray. */
export const RAY = ["start", "direction", "meetStart"] as const;
/** The flags that say how far to follow the light from a point. */
export const BOUNDS = ["within", "bounces", "first"] as const;

export function addLightFlags(command: Command, names: readonly LightFlag[]): void {
  command.optionsGroup("The light:");
  for (const [flag, meaning] of names.map((name) => FLAGS[name])) command.option(flag, meaning);
}

export function addMazeFlags(command: Command): void {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  command
    .optionsGroup("The maze:")
    .option("--ray <N>", "take light source N of a scene or a grid, counted from 0")
    .option("--target <X,Y>", "add a target (repeatable)", collect)
    .option("--corners <RULE>", `${cornerRules.join(", ")} (default: the file's rule)`)
    .option("--snap <STEP>", "round the file's coordinates to multiples of STEP")
    .option("--lattice <NAME>", "the lattice that --snap rounds to: square, triangular (default: the file's)")
    .option("--legend <TEXT>", "what a grid's characters or tiles mean: '#=wall,X=start+target,2=/'")
    .option("--walls <LIST>", "an SVG's walls, by stroke colour, id, class or layer: 'red,#door'")
    .option("--ignore <LIST>", "an SVG's shapes to leave out, named the same way; :page is its background")
    .option("--only <LIST>", "an SVG's only shapes to read, named the same way")
    .option("--skip-curves", "leave out an SVG's shapes that hold a curve")
    .option("--round-angles", "round an SVG's turns by other than whole degrees")
    .option("--rings", "let blank lines and comments part a table's points into polygons");
}
