import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createMaze, parseMaze, stringifyMaze } from "../../../src/formats/index.js";
import { CLEAN, errorOf, plain, SEED, utf8, utf16be, utf16le } from "../support.js";

test("a file gives its segments first, then each polygon's edges", () => {
  const edge = (from, to) => ({ from: [...from], to: [...to], left: "mirror", right: "wall" });
  expect(plain(parseMaze(CLEAN))).toEqual({
    name: "Café",
    segments: [edge("21", "43"), edge("00", "90"), edge("90", "95"), edge("95", "05"), edge("05", "00")],
    ray: { start: ["1", "1/2"], direction: ["-3", "1000000000000000000000001"] },
    targets: [["7/2", "4"]],
    corners: "reflect",
    lattice: "square",
  });
});

test("every key is optional", () => {
  expect(parseMaze("{}")).toStrictEqual({ segments: [], targets: [], corners: "stop", lattice: "square" });
});

test("a bare number loses no digit", () => {
  const { targets } = parseMaze('{"targets": [[9007199254740993, 0.1000000000000000001]]}');
  expect(plain(targets)).toEqual([["9007199254740993", "1000000000000000001/10000000000000000000"]]);
});

test('ray: "none" leaves out the ray, and a maze file has no second ray', () => {
  expect(parseMaze(CLEAN, { ray: "none" })).not.toHaveProperty("ray");
  expect(errorOf(() => parseMaze(CLEAN, { ray: 1 })).code).toBe("no-ray");
  expect(errorOf(() => parseMaze(CLEAN, { ray: -1 })).code).toBe("bad-value");
});

test.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["UTF-8 with a mark", utf8(`\ufeff${CLEAN}`)],
  ["UTF-16LE", utf16le(`\ufeff${CLEAN}`)],
  ["UTF-16BE", utf16be(`\ufeff${CLEAN}`)],
  ["UTF-16LE with no mark", utf16le(CLEAN)],
  ["UTF-16BE with no mark", utf16be(CLEAN)],
  ["a legacy code page", Buffer.from(CLEAN, "latin1")],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["comments", `# top\n${CLEAN.replaceAll(",\n", ', // "a"\n').replaceAll("[", "[/* ] */")}`],
  ["trailing commas", CLEAN.replace(/[\]}]/g, ",$&")],
  ["single quotes", CLEAN.replaceAll('"', "'")],
  ["bare keys", CLEAN.replace(/"(\w+)":/g, "$1:")],
  ["a bare fraction", CLEAN.replace('"7/2"', "7/2")],
  ["capitals and stray spaces", CLEAN.replace(/"([a-z]+)"/g, (_, word) => `" ${word.toUpperCase()} "`)],
  ["no-break spaces", CLEAN.replaceAll(" ", "\u00a0")],
  ["escapes", CLEAN.replace("é", "\\u00e9").replace("7/2", "7\\/2")],
  ["numbers as strings", CLEAN.replace(/\[(\d), (\d)\]/g, '["$1", "$2"]')],
  ["a Unicode minus", CLEAN.replace("-3", "−3")],
  ["points as objects", CLEAN.replace(/\[(\d), (\d)\]/g, '{"y": $2, "X": $1}')],
])("a file with %s reads as the clean one", (_, source) => {
  expect(parseMaze(source)).toStrictEqual(parseMaze(CLEAN));
});

test.each([
  ["Windows-1252 is kept", "\x80 \x93a\x94 \x9f", "€ “a” Ÿ"],
  ["UTF-8 loses only a stray byte", "\xc3\xa9 \xc3\xa4 \xeb", "é ä \ufffd"],
  ["Windows-1251 is marked as lost", "\xcb\xf3\xf7 2", "\ufffd\ufffd 2"],
  ["Shift JIS may end in a backslash byte", "\x95\x5c", "\ufffd"],
])("a name in %s", (_, bytes, name) => {
  expect(parseMaze(Buffer.from(`{"name": "${bytes}"}`, "latin1")).name).toBe(name);
});

describe("errors", () => {
  const SKEW = `{"segments": [{"from": [9, 9], "to": [9, 8]}], "polygons": [
{"points": [[5, 5], [6, 5], [6, 6]]},
{"points": [[0, 0], [2, 0], [0, 1]]}]}`;

  test.each([
    ['{"targets": [\n [1, "1,000"]]}', "bad-number", /ambiguous/, "targets[0][1]", 2, 6],
    ['{"targets": [[1,000]]}', "bad-number", /groups thousands/, "targets[0][1]", 1, 17],
    ['{"targets": [[1,500, 2]]}', "bad-value", /no comma/, "targets[0]", 1, 14],
    ['{"name": "a",\r\n"NAME": "b"}', "duplicate-key", /"NAME" is repeated/, "name", 2, 1],
    ['{"segmnets": []}', "unknown-key", /did you mean "segments"/, "segmnets", 1, 14],
    ['{"segments": [{"rigth": 1}]}', "unknown-key", /did you mean "right"/, "segments[0].rigth", 1, 25],
    ['{"a.b": 1}', "unknown-key", /"a.b"/, '["a.b"]', 1, 9],
    ['{"__proto__": {}}', "unknown-key", /__proto__/, "__proto__", 1, 2],
    ['{\r"Ray": {"direction": [0, 1]}}', "bad-value", /found nothing/, "ray.start", 2, 8],
    ['{"corners": "bounce"}', "bad-value", /"stop" or "reflect".*"bounce"/, "corners", 1, 13],
    ['{"glass": [], "version": 4}', "newer-version", /version 4.*update/, "version", 1, 26],
    ['{"version": 0}', "bad-value", /no version 0/, "version", 1, 13],
    ['{"targets": [[1 2]]}', "syntax", /expected "," or "]"/, "targets[0]", 1, 17],
    ['{"targets": [', "syntax", /cut short/, "targets[0]", 1, 14],
    ['{"name": "a\n"}', "syntax", /not closed/, "name", 1, 10],
    ['{"name": "C:\\mazes"}', "syntax", /not an escape/, "name", 1, 13],
    ["{“name”: 1}", "syntax", /curly/, "", 1, 2],
    ["{} /* end", "syntax", /comment is not closed/, "", 1, 4],
    ["{}\n{}", "syntax", /end of the text/, "", 2, 1],
    ['{"ray": {"start": [1, 1], "direction": [0, 0.0]}}', "zero-direction", /0, 0/, "ray.direction", 1, 40],
    ['{"segments": [\n{"from": [1, 1], "to": [1, 1]}]}', "zero-length", /zero length/, "segments[0]", 2, 1],
    [SKEW, "bad-angle", /segment 5,/, "polygons[1].points[1]", 3, 21],
    ["[]", "bad-value", /expected an object/, "", 1, 1],
  ])("%j gives its cause and place", (text, code, cause, path, line, column) => {
    expect(errorOf(() => parseMaze(text))).toMatchObject({
      code,
      message: expect.stringMatching(cause),
      place: { path, line, column },
    });
  });

  test.each([
    ["an empty file", " \n", /empty/],
    ["UTF-32", Uint8Array.of(0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0), /UTF-32/],
    ["a workbook", Uint8Array.of(0x50, 0x4b, 3, 4), /workbook/],
    ["an object", {}, /createMaze/],
  ])("%s is named as such", (_, source, cause) => {
    expect(errorOf(() => parseMaze(source)).message).toMatch(cause);
  });

  test.each([
    ["mirrors", /did you mean "segments"/],
    ["walls", /did you mean "segments"/],
    ["Target", /did you mean "targets"/],
    ["y_down", /did you mean "yDown"/],
    ["colours", /^remove it[^?]*$/],
    ["size", /^remove it[^?]*$/],
  ])("the key %s gets only a plausible suggestion", (key, advice) => {
    expect(errorOf(() => createMaze({ [key]: 1 })).cure.advice).toMatch(advice);
  });

  test("the problem and the cure stay apart once the line is known", () => {
    expect(errorOf(() => parseMaze('{"targets": [[1e99999, 0]]}'))).toMatchObject({
      problem: '"1e99999" has more than 20000 digits when written out',
      cure: { options: ["limits.maxDigits"] },
      place: { line: 1, column: 15 },
    });
  });

  test("an offending value is shortened and its control characters escaped", () => {
    const { message, place } = errorOf(() => parseMaze(JSON.stringify({ [`\x1b[2j${"k".repeat(1e4)}`]: 1 })));
    expect(message).toContain("\\u{1b}[2j");
    expect(message + place.path).toMatch(/^[ -~]{1,300}$/);
  });
});

describe("limits", () => {
  const segments = (count) =>
    JSON.stringify({ segments: Array.from({ length: count }, (_, y) => ({ from: [0, y], to: [1000, y] })) });

  test.each([
    ["--max-bytes", "maxBytes", segments(3).length],
    ["--max-depth", "maxDepth", 4],
    ["--max-digits", "maxDigits", 4],
    ["--max-segments", "maxSegments", 3],
  ])("%s admits its bound and refuses one more", (flag, name, bound) => {
    expect(parseMaze(segments(3), { limits: { [name]: bound } }).segments).toHaveLength(3);
    expect(errorOf(() => parseMaze(segments(3), { limits: { [name]: bound - 1 } }))).toMatchObject({
      code: "limit",
      message: expect.stringContaining(flag),
    });
  });

  test("deep nesting overflows no stack, even with the limit lifted", () => {
    expect(errorOf(() => parseMaze("[".repeat(1e6), { limits: { maxDepth: Infinity } })).code).toBe("limit");
  });

  test("a small file of huge powers is refused before they fill the memory", () => {
    const text = `{"targets": [${'[1e19999, "10^19990"],'.repeat(2000)}]}`;
    expect(errorOf(() => parseMaze(text, { limits: { maxBytes: 1e6 } })).message).toMatch(
      /written out.*--max-bytes/,
    );
  });

  test("a flood of tiny values is refused before it fills the memory", { timeout: 60_000 }, () => {
    expect(errorOf(() => parseMaze(`{"targets": [${"0,".repeat(8.1e6)}]}`)).message).toMatch(
      /--max-segments/,
    );
  });
});

describe("polygons", () => {
  const sides = (points) =>
    createMaze({ polygons: [{ points, outside: "wall" }] }).segments.map(({ left, right }) => [left, right]);
  const points = (text) => text.split(" ").map((pair) => [...pair]);
  const concave = points("00 40 44 22 04 02");

  test("the inside is found whichever way a polygon winds and wherever it starts", () => {
    for (let first = 0; first < concave.length; first++) {
      const turned = [...concave.slice(first), ...concave.slice(0, first)];
      expect(sides(turned)).toEqual(Array(6).fill(["mirror", "wall"]));
      expect(sides(turned.toReversed())).toEqual(Array(6).fill(["wall", "mirror"]));
    }
  });

  test("the first point may be repeated at the end", () => {
    expect(sides([...concave, ["0/5", "0.0"]])).toEqual(sides(concave));
  });

  test("a figure of eight is refused only if its sides differ", () => {
    const eight = points("00 22 20 02");
    expect(errorOf(() => sides(eight)).message).toMatch(/crosses/);
    expect(createMaze({ polygons: [{ points: eight }] }).segments).toHaveLength(4);
  });

  test("two points are no polygon", () => {
    expect(errorOf(() => sides(points("00 10 00"))).place.path).toBe("polygons[0].points");
  });
});

describe("any maze", () => {
  const integer = fc.oneof(fc.bigInt(-99n, 99n), fc.bigInt(-(2n ** 70n), 2n ** 70n));
  const fraction = fc.tuple(integer, fc.bigInt(1n, 30n)).map(([top, bottom]) => `${top}/${bottom}`);
  const decimal = fc.tuple(integer, fc.nat(9999)).map((parts) => parts.join("."));
  const side = fc.constantFrom(undefined, "mirror", "wall");
  // Each segment has a row to itself, so none overlap.
  const rows = (number) =>
    fc
      .array(fc.tuple(number, side, side))
      .map((list) => list.map(([x, left, right], y) => ({ from: [x, y], to: [10n ** 22n, y], left, right })));

  test("is written so that both this reader and JSON.parse get it back", () => {
    const number = fc.oneof(integer, fraction);
    const point = fc.tuple(number, number);
    const input = fc.record(
      {
        name: fc.string({ unit: "binary" }),
        description: fc.string(),
        segments: rows(number),
        ray: fc.record({ start: point, direction: fc.tuple(number, fc.constant(1)) }),
        targets: fc.array(point),
        corners: fc.constantFrom("stop", "reflect"),
        lattice: fc.constantFrom("square", "triangular"),
      },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(input, (fields) => {
        const maze = createMaze(fields);
        const text = stringifyMaze(maze);
        expect(JSON.parse(text).version).toBe(1);
        expect(parseMaze(text)).toStrictEqual(maze);
        expect(createMaze(JSON.parse(text))).toStrictEqual(maze);
        expect(createMaze(structuredClone(maze))).toStrictEqual(maze);
      }),
      SEED,
    );
  });

  test("is written as version 1 has always been, if it uses nothing newer", () => {
    const input = {
      name: "A",
      segments: [{ from: [0, 0.5], to: [1e20, 0.5], right: "wall" }],
      corners: "reflect",
    };
    expect(
      stringifyMaze(createMaze({ ...input, ray: { start: [0, 1], direction: [2, 3] }, yDown: false })),
    ).toBe(`{
  "version": 1,
  "name": "A",
  "corners": "reflect",
  "segments": [
    { "from": [0, "1/2"], "to": ["100000000000000000000", "1/2"], "right": "wall" }
  ],
  "ray": { "start": [0, 1], "direction": [2, 3] }
}
`);
  });

  test("is written whole after plain numbers were put in it", () => {
    const changed = { ...createMaze({}), ray: { start: [1, "1/2"], direction: [10n ** 30n, 1] } };
    expect(parseMaze(stringifyMaze(changed))).toStrictEqual(createMaze(changed));
  });

  test("reads the same by the shortcut for clean segments as by the parser", () => {
    fc.assert(
      fc.property(
        rows(fc.oneof(integer, fraction, decimal)),
        fc.nat(2),
        fc.boolean(),
        (segments, indent, bare) => {
          const quoted = JSON.stringify({ segments }, (_, x) => (typeof x === "bigint" ? `${x}` : x), indent);
          const text = bare ? quoted.replace(/"(-?\d[\d./]*)"/g, "$1") : quoted;
          const expected = createMaze({ segments });
          expect(parseMaze(text)).toStrictEqual(expected);
          expect(parseMaze(text.replace('"from"', '"From"'))).toStrictEqual(expected);
        },
      ),
      SEED,
    );
  });
});
