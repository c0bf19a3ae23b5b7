import { expect, test } from "vitest";
import { version } from "../package.json";
import { BOX, call, folder, jsonLines, save } from "./support.js";

const box = save("box.json", BOX);

test("--version prints the package's version", async () => {
  expect(await call(["--version"])).toEqual({ status: 0, out: `${version}\n`, err: "" });
});

test.each([
  ["trcae", /unknown command.*trace/],
  ["trace", /missing required argument/],
  ["trace BOX --jsno", /unknown option.*--json/],
  ["trace BOX --method fast", /--method: expected one of auto, step/],
  ["trace BOX --start 1", /--start: expected X,Y/],
  ["trace BOX --start 1,000", /no comma inside/],
  ["trace BOX --direction 1,x", /--direction: "x" is not a number/],
  ["trace BOX --max-digits -1", /--max-digits: expected a whole number/],
  ["trace BOX --rays BOX --start 1,1", /cannot be used with/],
  ["trace BOX BOX --rays BOX", /one maze/],
  ["trace - --rays -", /only once/],
  ["at BOX", /--bounce K, --time T or --length L/],
  ["at BOX --bounce 1 --time 1", /cannot be used with/],
  ["at BOX --bounce 1.5", /whole number/],
  ["at BOX --time -1", /0 or more/],
  ["at BOX --time 1 --count 0", /1 or more/],
  ["draw BOX --width 5", /--width must be/],
  ["draw BOX --legs 1e9", /--legs must be/],
  ["draw BOX --width 50000 -o large.png", /too large/],
  ["trace BOX --threads 0", /1 or more/],
  ["trace BOX --digits 0", /--digits must be/],
  ["trace BOX --legend x=door", /--legend: .*"door"/],
  ["trace BOX --horizon 1/2", /--horizon: expected a whole number/],
  ["trace BOX --snap 0", /--snap/],
  ["aim BOX", /--within LENGTH, --bounces N or --first N/],
  ["aim BOX --first 0", /--first must be 1 or more, not 0\n/],
  ["aim BOX --within -1", /--within/],
  ["draw BOX --show path --within 3", /--show path has no use for --within/],
  ["draw BOX --first 1 --direction 1,1", /no picture takes all of --direction, --first/],
  ["draw BOX BOX", /too many arguments/],
])("`%s` is a wrong call", async (line, cause) => {
  const { status, out, err } = await call(line.split(" ").map((word) => (word === "BOX" ? box : word)));
  expect([status, out]).toEqual([2, ""]);
  expect(err).toMatch(cause);
  expect(err).toMatch(/^mirror-maze: .*\n$/);
});

test.each([
  [box, "--json"],
  ["--json", box],
  ["-", "--json"],
])("with no command, it traces (%#)", async (...args) => {
  expect(await call(args, JSON.stringify(BOX))).toEqual(await call(["trace", box, "--json"]));
});

test("an error gives the file, the place, the value and the cure", async () => {
  expect(await call(["trace", "-"], '{\n  "corners": "bounce"\n}')).toEqual({
    status: 1,
    out: "",
    err: expect.stringMatching(
      /^mirror-maze: <stdin>:2:14: corners: expected "stop".*, but found "bounce"\n$/,
    ),
  });
});

test("a cure names flags, and none of the library's options", async () => {
  expect((await call(["beam", box])).err).toMatch(/ with --from, --to and --direction\n$/);
  expect((await call(["trace", box, "--max-segments", "3"])).err).toMatch(/ with --max-segments\n$/);
});

test("bad files hide no answer, and keep their lines in JSON", async () => {
  const files = ["absent.json", box, folder, save("no-ray.json", {}), box];
  const { status, out, err } = await call(["trace", ...files, "--json"]);
  expect(jsonLines(out).map(({ fate, error }) => fate ?? error.code)).toEqual([
    "file",
    "corner",
    "file",
    "no-ray",
    "corner",
  ]);
  expect(err.match(/^mirror-maze: /gm)).toHaveLength(3);
  expect(status).toBe(1);
  expect((await call(["trace", ...files])).out.match(/box\.json\ncorner: /g)).toHaveLength(2);
});

test("names stay text on a terminal", async () => {
  const name = "\x1b[2J\x9b\u202e\nname";
  const { out, err } = await call(["trace", save("named.json", { ...BOX, name }), name]);
  for (const text of [out, err]) expect(text).toContain("\\u001b[2J\\u009b\\u202e\\u000aname");
});

test("an endless input is refused at the byte limit", async () => {
  function* endless() {
    for (;;) yield Buffer.alloc(500, " ");
  }
  const { status, err } = await call(["trace", "-", "--max-bytes", "1.5K"], endless());
  expect([status, err]).toEqual([1, expect.stringMatching(/1536 bytes.*--max-bytes/)]);
});

test.each([
  ["--max-bytes", "9"],
  ["--max-depth", "2"],
  ["--max-digits", "1"],
  ["--max-segments", "3"],
  ["--max-crossings", "0"],
  ["--max-memory", "1"],
])("%s is named by its error, and lifts it", async (flag, low) => {
  const file = save("crossed.json", { ...BOX, segments: [{ from: [1, 3], to: [1, 10] }] });
  const args = ["trace", file, "--method", "induction", flag];
  expect(await call([...args, low])).toMatchObject({ status: 1, err: expect.stringContaining(flag) });
  expect((await call([...args, "none"])).status).toBe(0);
});
