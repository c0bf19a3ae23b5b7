import fc from "fast-check";
import { expect, it } from "vitest";
import { PartialIntervalExchange } from "../../src/index.js";
import { PaddedExchange } from "../../src/surface/index.js";
import { below, draws, partials, SEEDED, smallLength, stepThrough } from "../slow.js";

const pad = (size, pieces) => new PaddedExchange(PartialIntervalExchange.fromPieces(size, pieces));

it("pads the paper's example with 6 -> 15, [15,29] -> [16,30] and 30 -> 10", () => {
  const padded = pad(15, [
    { start: 0, length: 4, target: 11 },
    { start: 4, length: 2, target: 0 },
    { start: 7, length: 8, target: 2 },
  ]);
  expect(padded.missing).toBe(1n);
  expect(padded.total.size).toBe(31n);
  expect(padded.total.pieces.slice(3)).toMatchObject([
    { start: 6n, length: 1n, target: 15n },
    { start: 15n, length: 15n, target: 16n },
    { start: 30n, length: 1n, target: 10n },
  ]);
  // 10, 5, 1, 12, 7, 2, 13, 8, 3, 14, 9, 4, 0, 11, 6, and the fifteenth step enters the padding.
  expect(padded.exitFrom(15)).toEqual({ value: 6n, steps: 14n });
});

it("recovers the exit and the steps from where M steps end", () => {
  const property = fc.property(partials(smallLength), draws, ({ size, pieces }, draw) => {
    const padded = pad(size, pieces);
    const x = below(size, draw);
    const { kind, value, steps } = stepThrough(pieces, x);
    const z = stepThrough(padded.total.pieces, x, size).value;
    expect(padded.exitFrom(z)).toEqual(kind === "exit" ? { value, steps } : undefined);
  });
  fc.assert(property, SEEDED);
});

it("adds nothing to an exchange with no gaps", () => {
  const pieces = [{ start: 0n, length: 5n, target: 0n, weight: 3n }];
  expect(pad(5, pieces).total).toMatchObject({ size: 5n, pieces });
});

it("refuses a value that M steps cannot reach", () => {
  expect(() => pad(2, []).exitFrom(6)).toThrow("z must lie in [0, 6), not at 6");
});
