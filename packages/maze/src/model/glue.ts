import { MazeError } from "../errors/maze-error.js";
import { quote } from "../errors/quote.js";
import { type Exact, ZERO } from "../numbers/exact.js";
import { Rational } from "../numbers/rational.js";
import { cross, dot, minus } from "../numbers/vector.js";
import type { Maze, RealMaze } from "./maze.js";
import { describeSegment } from "./validate.js";

const HALF = /* @__PURE__ */ new Rational(1n, 2n);

/** Whether a maze has glued segments or repeats. */
export function isGlued({ glue, repeat }: Pick<Maze<unknown>, "glue" | "repeat">): boolean {
  return Boolean(glue?.length || repeat?.length);
}

/** For each glued segment, its partner. It checks the pairs. */
export function partnersOf({ segments, glue = [], lattice }: RealMaze): Map<number, number> {
  const partners = new Map<number, number>();
  const squaredLength = (index: number): Exact => {
    const along = minus(segments[index].to, segments[index].from);
    return dot<Exact>(along, along, lattice === "square" ? ZERO : HALF);
  };
  for (const [at, pair] of glue.entries()) {
    const place = { path: `glue[${at}]` };
    if (!Array.isArray(pair) || pair.length !== 2) throw notAPair(pair, place.path);
    for (const [end, index] of pair.entries()) {
      const path = `${place.path}[${end}]`;
      if (!Number.isInteger(index) || !segments[index]) {
        const known =
          segments.length > 0 ? `they are numbered 0 to ${segments.length - 1}` : "the maze has none";
        throw new MazeError("bad-value", `there is no segment ${quote(index)} to glue`, { path }, known);
      }
      if (pair[0] === pair[1]) {
        const cure = "leave it out of the pairs to make it a mirror";
        throw new MazeError("bad-value", `segment ${index} is glued to itself`, place, cure);
      }
      if (partners.has(index)) {
        const problem = `segment ${index} is in two pairs, with ${partners.get(index)} and with ${pair[1 - end]}`;
        throw new MazeError("bad-value", problem, { path }, "keep only one");
      }
      if (segments[index].left === "wall" || segments[index].right === "wall") throw sideOfGlued(index, path);
      partners.set(index, pair[1 - end]);
    }
    if (squaredLength(pair[0]).equals(squaredLength(pair[1]))) continue;
    const [one, other] = pair.map((index) => describeSegment(segments[index], index));
    throw new MazeError("bad-value", `${one} and ${other} are glued but differ in length`, place);
  }
  return partners;
}

export function notAPair(value: unknown, path: string): MazeError {
  const problem = `a glued pair is two numbers of segments, such as [0, 2], not ${quote(value)}`;
  return new MazeError("bad-value", problem, { path });
}

export function sideOfGlued(segment: number, path: string): MazeError {
  const problem = `segment ${segment} is glued, so its sides are neither mirrors nor walls`;
  return new MazeError("bad-value", problem, { path }, "give it no side, or do not glue it");
}

/** Checks the vectors that a maze repeats by. */
export function requireRepeat({ repeat = [] }: RealMaze): void {
  if (repeat.length > 2) {
    const problem = `a maze repeats by one vector or two, not ${repeat.length}`;
    throw new MazeError("bad-value", problem, { path: "repeat" });
  }
  const zero = repeat.findIndex((vector) => vector.every((part) => part.sign() === 0));
  if (zero >= 0) {
    const place = { path: `repeat[${zero}]` };
    throw new MazeError("bad-value", "a maze cannot repeat by the vector (0, 0)", place, "remove it");
  }
  if (repeat.length === 2 && cross(repeat[0], repeat[1]).sign() === 0) {
    const problem = "the two vectors that the maze repeats by are parallel";
    throw new MazeError("bad-value", problem, { path: "repeat" }, "keep only one, or turn one");
  }
}

/** The entry for the lattices has no answers for such a maze. */
export function refuseGlue(maze: Pick<Maze<unknown>, "glue" | "repeat">): void {
  if (!isGlued(maze)) return;
  const path = maze.glue?.length ? "glue" : "repeat";
  const problem = `this entry point takes no "${path}"`;
  throw new MazeError("unknown-key", problem, { path }, "import from @mirror-maze/maze/real");
}
