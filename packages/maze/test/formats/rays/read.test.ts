import { expect, test } from "vitest";
import { readRays } from "../../../src/formats/index.js";
import { plain, utf8, utf16be, utf16le } from "../support.js";

const RAY = { start: ["1", "1/2"], direction: ["-3", "400"] };

async function entries(chunks, options) {
  const all = [];
  for await (const { line, ray, error } of readRays(chunks, options))
    all.push([line, error?.code ?? plain(ray)]);
  return all;
}

test.each([
  '{"start": [1, "1/2"], "direction": [-3, 400]}',
  '\ufeff {"Direction": {"x": -3, "y": 4e2}, "start": [1, 0.5],} // one',
  "  1 1/2   -3 400\r",
  "1,0.5,−3,400",
  "1, 1/2, -3, 4E+02 # one, two; three",
  "1;0.5;-3;400;;",
  "1\t1 / 2\t-3\t400",
  '"1","1/2","-3","400"',
])("%j is a ray", async (line) => {
  expect(await entries(line)).toEqual([[1, RAY]]);
});

test.each(["", " \t", ",,,", "# 1 2 3 4", "// no", "sep=;", "x y dx dy", '"Start X";"Start Y";dir_x;dir_y'])(
  "%j holds no ray",
  async (line) => {
    expect(await entries(line)).toEqual([]);
  },
);

test.each([
  ["1 2 3", /expected 4 values/],
  ["1,2,3,4,5", /expected 4 values/],
  ["1,,2,3,4", /expected 4 values/],
  ["1;0,5;3;4", /ambiguous/],
  ["1 0,5 3 4", /ambiguous/],
  ['"1,500",2,3,4', /ambiguous/],
  ["1,000,2,3", /ambiguous/],
  ["1.500;1;2;3", /ambiguous/],
  ["1,7/2/2024,3,4", /a date/],
  ["#N/A,2,3,4", /not a number/],
  ["####;2;3;4", /not a number/],
  ["[", /not a JSON list/],
  ["1 2 3 four", /not a number/],
  ["x1 y1 x2 y2", /neither a ray nor the header/],
  ["x y dx dy x", /two columns for x/],
  ['{"start": [1, 2], "dir": [3, 4]}', /unknown key "dir"/],
])("%j is refused with its cause", async (line, cause) => {
  const { value } = await readRays(line).next();
  expect(value.error.message).toMatch(cause);
});

test("a file may come whole or in pieces, as text or as bytes", async () => {
  const text = "1 1/2 -3 400\n";
  for (const source of [text, utf8(text), [text.slice(0, 3), text.slice(3)], [utf8(text)]]) {
    expect(await entries(source)).toEqual([[1, RAY]]);
  }
});

test.each([[undefined], [{}], [[1, 2, 3, 4]]])("%j is refused, as it is not a file", async (source) => {
  await expect(entries(source)).rejects.toMatchObject({ code: "bad-value" });
});

test.each([utf8, utf16le, utf16be])(
  "a file reads the same however its bytes are cut (%#)",
  async (encode) => {
    const bytes = encode("\ufeffx,y,dx,dy\r\n1,.5,−3,400\r\n\r1 1/2 -3 400\n1;.5;-3;400");
    for (const size of [1, 2, 3, 7, 1000]) {
      const chunks = [];
      for (let i = 0; i < bytes.length; i += size) chunks.push(bytes.subarray(i, i + size));
      expect(await entries(chunks)).toEqual([2, 4, 5].map((line) => [line, RAY]));
    }
  },
);

test("a header may follow a title, and order the columns among others", async () => {
  const text = "My rays, 2nd try\n\nname,dy,dx,x,y,note\nfirst of all,400,-3,1,0.5";
  expect(await entries([utf8(text)])).toEqual([[4, RAY]]);
});

test("a bad line is reported in its place and hides no other", async () => {
  expect(await entries([utf8("oops\n1 .5 -3 400\n1 2 3 x\n1 .5 -3 400\n")])).toEqual([
    [1, "syntax"],
    [2, RAY],
    [3, "bad-number"],
    [4, RAY],
  ]);
  expect(await entries([utf8("a")])).toEqual([[1, "syntax"]]);
});

test("an endless line is refused at the byte limit", async () => {
  function* endless() {
    for (;;) yield utf8("1111");
  }
  await expect(entries(endless(), { limits: { maxBytes: 100 } })).rejects.toThrow(/--max-bytes/);
});
