import type { RealMaze } from "@mirror-maze/maze/real";

/** What each setting may be. Saved state and links name these values, so keep them. */
export const choices = {
  page: ["maze", "playground"],
  panel: ["path", "bands", "trapezoids", "exchange", "induction", "curve", "race"],
  light: ["ray", "beam", "lamp"],
  theme: ["system", "light", "dark"],
  legs: [10, 100, 300, 1000, "all"],
  speed: [1, 4, 16],
  lampPicture: ["light", "rays"],
  lampList: ["shots", "echoes"],
} as const;

export type Settings = { readonly [Name in keyof typeof choices]: (typeof choices)[Name][number] };

export type Light = Settings["light"];

/** The light that a maze opens with. */
export function firstLight({ ray, beam, lamp }: RealMaze): Light {
  if (ray) return "ray";
  return beam ? "beam" : lamp ? "lamp" : "ray";
}

export const defaultSettings: Settings = {
  page: "maze",
  panel: "path",
  light: "ray",
  theme: "system",
  legs: 100,
  speed: 1,
  lampPicture: "light",
  lampList: "shots",
};
