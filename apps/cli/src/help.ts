/** The maze of the examples, so that each runs as it stands, in any folder. */
const BOX = `echo '{"polygons":[{"points":[[0,0],[7,0],[7,4],[0,4]]}],"ray":{"start":[0,0],"direction":[1,1]}}' > box.json`;

const EXAMPLES = {
  trace: [
    "trace box.json",
    "trace box.json --start 1,1/2 --direction -3,1e40 --json",
    "trace box.json --target 5,3 --hits",
    "trace box.json --direction 30deg --horizon 1e20 --digits 12",
  ],
  at: ["at box.json --time 7/2", "at box.json --corners reflect --bounce 1e60 --count 3"],
  aim: ["aim box.json --start 1,1 --target 5,3 --first 3"],
  beam: ["beam box.json --from 1,1 --to 1,2 --direction 2,1"],
  bands: ["bands box.json --direction 2,1"],
  draw: ["draw box.json -o box.png", "draw box.json --show bands -o bands.svg"],
  convert: ["convert box.json --corners graze"],
};

export type CommandName = keyof typeof EXAMPLES;

/** The end of a command's help; of the program's, if no command is named. */
export function examples(command?: CommandName): string {
  const calls = command ? EXAMPLES[command] : Object.values(EXAMPLES).flat();
  const lines = [BOX, ...calls.map((call) => `mirror-maze ${call}`)];
  return `
Examples:
${lines.map((line) => `  ${line}`).join("\n")}

A FILE is a maze file, a grid, an SVG drawing, a list of points or segments, WKT, GeoJSON, or a
Ray Optics Simulation scene; - is standard input. A FILE with no command is traced.
Numbers are exact and of any size: -3, 0.25, 7/2, 10^60, 'sqrt(2)', 'cos(72deg)'.
Exit status: 0 if every ray is answered, 1 if an input is bad, 2 if the call is wrong.`;
}
