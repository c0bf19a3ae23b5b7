import { test } from "vitest";
import { Lamination, NormalCurve } from "../src/index.js";
import { expectRefusal } from "./support/laminations.js";
import { torus } from "./support/surfaces.js";

test("a number that outgrows the engine's bigints is refused by name", () => {
  // Its square has more than the 2^30 bits that Node allows.
  const power = 1n << (2n ** 29n + 64n);
  const twist = new Lamination(torus, [1, 1, 0]).twist(power);
  expectRefusal(() => twist.power(power), "too-large", /too long for this JavaScript engine/);
});

test("so is a normal curve's sum that outgrows them", () => {
  const large = 1n << (2n ** 29n + 64n);
  const sum = new NormalCurve(torus, [1, 1, 0]).weigh([large, 0, 0]);
  expectRefusal(
    () => sum({ edge: 0, position: 0 }, large),
    "too-large",
    /too long for this JavaScript engine/,
  );
});
