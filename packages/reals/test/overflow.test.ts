import { expect, it } from "vitest";
import { Real } from "../src/index.js";

it("gives its own error where a result is too long for a bigint", () => {
  // Node holds 2^30 bits, and refuses a longer product before it does any work.
  const half = 1n << (2n ** 29n + 99n);
  const huge = Real.from(half);
  const calls = [() => huge.multiply(huge), () => huge.multiply({ numerator: half, denominator: 1n })];
  for (const call of calls) {
    expect(call).toThrow(
      expect.objectContaining({ name: "RealError", code: "unsupported", cause: expect.any(RangeError) }),
    );
  }
}, 60_000);
