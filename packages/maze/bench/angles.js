// Mirrors at rational angles, from a maze file's text to bounce 10^100.
import { medianTimes, milliseconds, runSuites } from "@mirror-maze/bench";
import { classify, parseMaze, tracePath } from "../dist/real.js";

const regular = (sides) => ({ regular: { sides, from: [0, 0], to: [1, 0] } });
const box = {
  points: [
    [0, 0],
    [7, 0],
    [7, 4],
    [0, 4],
  ],
};
const ROOMS = {
  Pentagon: [regular(5), [3, 1]],
  Heptagon: [regular(7), [3, 1]],
  Octagon: [regular(8), [1, "sqrt(3)"]],
  "Box, at 17°": [box, "17deg"],
  "Heptagon, at 6°": [regular(7), "6deg"],
};

function* angles() {
  for (const [room, [polygon, direction]] of Object.entries(ROOMS)) {
    const text = JSON.stringify({ polygons: [polygon], ray: { start: ["1/2", "1/3"], direction } });
    const follow = () => tracePath(parseMaze(text)).outcome;
    const first = milliseconds(follow);
    const { fate, bounces } = follow();
    const { degree } = classify(parseMaze(text));
    yield { room, degree, fate, bounces, "first ms": first, ...medianTimes({ "warm ms": follow }) };
  }
}

runSuites({ angles });
