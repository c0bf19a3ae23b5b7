// Every constant of the cost model. They are rough counts of operations and of bytes, read off the code and checked
// against the benchmarks. They choose among methods that give the same answer, and say when a job is refused. No clock
// is ever read, so the same call always has the same result.

/** Times, in looks: the few operations on doubles that test a ray against one line. */
export const LOOKS = {
  /** A bounce in doubles reflects, and checks whether the ray is back at its start. */
  bounceInDoubles: 2,
  /** The stepper's bounce searches with checked arithmetic, and makes a ray state. */
  steppedBounce: 128,
  /** A bounce through trapezoids searches one node's links, and works out a shift and a drop. */
  bounceThroughTrapezoids: 20,
  /** In each frame a vertex is sorted, swept and linked. This is for each bit of the number of vertices. */
  vertexSwept: 3.25,
  /** Likewise, a node is laid out, and the induction takes its first steps on its links. */
  nodeInduced: 12,
  /** What even the smallest trapezoid graph and the smallest exchange take, for their lists and tables. */
  emptyGraph: 3000,
  emptyExchange: 5000,
  /** One more question to an exchange that is already built. */
  exchangeQuery: 2048,
  /** Looking back from a target in one frame, and asking the exchange when the ray is there. */
  targetInFrame: 256,
  /** A lattice scan begins with the ray's point and direction, and ends by making the next fan. */
  scan: 5,
  /** It searches each family of lines with a few divisions, and one more look for each bit of their number. */
  familySearched: 5,
  /** Each line that it crosses takes a division, and a branch that cannot be predicted. */
  lineScanned: 2,
  /** To find a corridor, each span is cut by two lines, and its ends are compared with the separators so far. */
  spanClipped: 7,
  /** The way through a fan's decision tree grows with the spans that it may lead to. */
  spanInTree: 1 / 6,
} as const;

/** Work, in the units that a budget counts, where one unit is not simply one bounce or one step of the induction. */
export const WORK = {
  /** A rounded induction, for each piece with its margins, and each bit of the horizon. Measured on regular polygons. */
  pieceAndBit: 16,
  /** A strip at other slopes: sweeping one vertex, passing over one, and working on one bit of a rational. */
  stripVertexSwept: 1 / 8,
  stripVertexPassed: 1 / 512,
  stripBit: 1 / 2048,
  /** Working out a copy of the maze in the unfolding beyond doubles. Each digit costs one more. */
  tileExpanded: 50,
  /** Measuring a cone, and putting it in its place in the queue. */
  coneRanked: 24,
} as const;

/** Memory. */
export const BYTES = {
  /** The induction's log, for each step. It takes about one step for each piece and bit. */
  inductionStep: 8,
  /** A sweep, for each vertex beside its offset, and for each edge. */
  sweptVertex: 56,
  sweptEdge: 80,
  /** A number of a field, and each of its coordinates. */
  fieldNumber: 128,
  fieldCoordinate: 48,
  /** A band's seven numbers, beside their digits. */
  band: 1200,
  /** A strip at other slopes holds six numbers, beside their digits. */
  strip: 6 * 160,
  meshVertex: 2500,
  cone: 1500,
  /** One bounce of a cone's history. */
  coneBounce: 50,
  /** A shot or a patch, beside its digits. */
  aimResult: 1000,
  tileExpanded: 2500,
} as const;

/** What an exchange holds for each piece, measured on random mazes. */
export const A_PIECE = {
  numbers: 12,
  indices: 24,
  /** With real lengths: its ends, its target, its length, and its shift and weight with their coordinates. */
  realNumbers: 8,
  /** The surface's tracing takes this many steps for each bit. */
  streetSteps: 9,
  /** Listing all orbits makes objects where one ray needs only columns, which take this many times the memory. */
  listing: 8,
} as const;

/** What an operation on integers of some bits costs, where one on doubles costs 1. */
export function bigintWeight(bits: number): number {
  return bits <= 53 ? 1 : 6 + bits / 64;
}

/** Beyond a double, each integer is an object on the heap, with a header. */
export function integerBytes(bits: number): number {
  return bits <= 53 ? 8 : 32 + bits / 8;
}
