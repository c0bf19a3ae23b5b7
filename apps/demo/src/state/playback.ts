import { distance } from "../editor/pick.js";
import { viewport } from "./camera.js";
import { bounce, flight, hasArrived, isPlaying, jumpTo, route } from "./path.js";
import { settings } from "./settings.js";
import { solution } from "./solution.js";

const PIXELS_A_SECOND = 420;
/** Legs too short to see still take a moment. */
const SHORTEST_LEG_PIXELS = 24;

let request = 0;

export function togglePlaying(): void {
  cancelAnimationFrame(request);
  if (flight.value === 1) jumpTo(0n);
  isPlaying.value = !isPlaying.value;
  let before = performance.now();
  const tick = () => {
    if (!isPlaying.value) return;
    const now = performance.now();
    fly(Math.min(0.1, (now - before) / 1000) * PIXELS_A_SECOND * settings.value.speed);
    before = now;
    request = requestAnimationFrame(tick);
  };
  tick();
}

function fly(pixels: number): void {
  let left = pixels;
  while (hasArrived.value && route.value && route.value.stops.length > 1) {
    const [from, to] = viewport.value.outline(route.value.stops.slice(0, 2));
    const length = Math.max(SHORTEST_LEG_PIXELS, to ? distance(from, to) : 0);
    const reached = flight.value + left / length;
    flight.value = Math.min(1, reached);
    if (reached < 1) return;
    const outcome = solution.value?.outcome;
    const lastLeg = outcome && outcome.bounces - (outcome.fate === "undecided" ? 1n : 0n);
    if (outcome?.fate !== "periodic" && bounce.value === lastLeg) {
      isPlaying.value = false;
      return;
    }
    left = (reached - 1) * length;
    jumpTo(bounce.value + 1n);
  }
}
