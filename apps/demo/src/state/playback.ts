import { distance } from "../editor/pick.js";
import { viewport } from "./camera.js";
import { bounce, hasArrived, isPlaying, jumpTo, legFraction, route } from "./path.js";
import { settings } from "./settings.js";
import { solution } from "./solution.js";

const PIXELS_A_SECOND = 420;
/** Legs too short to see still take a moment. */
const SHORTEST_LEG_PIXELS = 24;

let request = 0;

export function togglePlaying(): void {
  cancelAnimationFrame(request);
  if (legFraction.value === 1 || route.value?.isBackward) jumpTo(0n);
  isPlaying.value = !isPlaying.value;
  let before = performance.now();
  const tick = () => {
    if (!isPlaying.value) return;
    const now = performance.now();
    advance(Math.min(0.1, (now - before) / 1000) * PIXELS_A_SECOND * settings.value.speed);
    before = now;
    request = requestAnimationFrame(tick);
  };
  tick();
}

function advance(pixels: number): void {
  let left = pixels;
  while (hasArrived.value && route.value && !route.value.isBackward && route.value.legs.length > 0) {
    const [from, to] = viewport.value.outline(route.value.legs[0]);
    const length = Math.max(SHORTEST_LEG_PIXELS, to ? distance(from, to) : 0);
    const reached = legFraction.value + left / length;
    legFraction.value = Math.min(1, reached);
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
