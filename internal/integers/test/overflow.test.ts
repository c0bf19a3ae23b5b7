import { expect, test } from "vitest";
import { isBigIntOverflow } from "../src/index.js";

function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

const overflow = thrownBy(() => 1n << (2n ** 31n));

test.each([
  ["this engine's", overflow],
  ["Firefox's", new RangeError("BigInt is too large to allocate")],
  ["Safari's", new RangeError("Out of memory: BigInt generated from this operation is too big")],
  ["one that it caused", new Error("too long", { cause: overflow })],
])("%s error is an overflow", (_, error) => expect(isBigIntOverflow(error)).toBe(true));

test.each([
  ["a division by zero", thrownBy(() => 1n / 0n)],
  ["a fraction made a bigint", thrownBy(() => BigInt(0.5))],
  ["an array that is too long", thrownBy(() => new Array(2 ** 40))],
  ["the same words in another error", new Error(overflow.message)],
  ["text", overflow.message],
  ["null", null],
  ["undefined", undefined],
])("%s is not", (_, error) => expect(isBigIntOverflow(error)).toBe(false));
