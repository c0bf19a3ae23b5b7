/** What each setting may be. Saved state and links name these values, so keep them. */
export const choices = {
  page: ["maze", "playground"],
  panel: ["path", "bands", "trapezoids", "exchange", "induction", "curve", "race"],
  light: ["ray", "beam", "lamp"],
  theme: ["system", "light", "dark"],
  legs: [10, 100, 300, 1000, "all"],
  speed: [1, 4, 16],
} as const;

export type Settings = { readonly [Name in keyof typeof choices]: (typeof choices)[Name][number] };

export type Light = Settings["light"];

export const defaultSettings: Settings = {
  page: "maze",
  panel: "path",
  light: "ray",
  theme: "system",
  legs: 100,
  speed: 1,
};
