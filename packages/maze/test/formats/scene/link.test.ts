import { encode } from "@msgpack/msgpack";
import fc from "fast-check";
import { compress } from "lzma1";
import { expect, test } from "vitest";
import { parseMaze } from "../../../src/formats/index.js";
import { decompress } from "../../../src/formats/scene/link/lzma.js";
import { errorOf, SEED } from "../support.js";

const mirror = (y) => ({ type: "Mirror", p1: { x: 0.1, y }, p2: { x: 1e6 / 3, y } });
const SCENE = { version: 5, name: "Café", objs: Array.from({ length: 30 }, (_, y) => mirror(y)) };
const PACKED = Buffer.from(compress(encode(SCENE), 1)).toString("base64url");
const LINK = `https://phydemo.app/ray-optics/simulator/#${PACKED}`;

test.each([`${LINK}\n`, `#${PACKED}`, PACKED])("a share link reads as the scene's file (%#)", (link) => {
  expect(parseMaze(link)).toEqual(parseMaze(JSON.stringify(SCENE)));
});

test("a link that is cut short is refused, or still holds the whole scene", () => {
  const whole = parseMaze(LINK);
  let refused = 0;
  for (let cut = 1; cut < 60; cut++) {
    try {
      expect(parseMaze(LINK.slice(0, -cut))).toEqual(whole);
    } catch (error) {
      expect(error.problem).toMatch(/cut short/);
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(40);
});

test("an address with no scene, and a scene past the size limit, are refused", () => {
  expect(errorOf(() => parseMaze("https://phydemo.app/ray-optics/simulator/#maze")).problem).toMatch(
    /no scene/,
  );
  expect(errorOf(() => parseMaze(LINK, { limits: { maxBytes: LINK.length } })).message).toMatch(
    /--max-bytes/,
  );
});

test("the decoder undoes an independent encoder", () => {
  const words = fc.array(fc.uint8Array({ minLength: 1, maxLength: 300, size: "max" }), {
    minLength: 1,
    maxLength: 6,
  });
  fc.assert(
    fc.property(
      words,
      fc.array(fc.nat(999), { minLength: 1, maxLength: 200, size: "max" }),
      (pieces, order) => {
        const data = Buffer.concat(
          order.map((n) => pieces[n % pieces.length].subarray(0, 1 + ((n * n) % 300))),
        );
        expect(data.equals(decompress(compress(data, 1)))).toBe(true);
      },
    ),
    { ...SEED, numRuns: 12 },
  );
});
