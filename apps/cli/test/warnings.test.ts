import { expect, test } from "vitest";
import { call } from "./support.js";

const DRAWING = `<svg viewBox="0 0 9 9">
  <rect width="9" height="9" fill="white"/>
  <line x1="4" x2="4" y2="9" stroke="black"/>
</svg>`;
const RAY = ["--start", "1,1", "--direction", "1,0"];

test.each([["trace", "--json"], ["trace"], ["convert"], ["draw"]])(
  "%s prints a warning and its cure on standard error, and answers",
  async (command, ...flags) => {
    const { status, out, err } = await call([command, "-", ...RAY, ...flags], DRAWING);
    expect([status, out.length > 0, out.includes("warning")]).toEqual([0, true, false]);
    expect(err).toMatch(/^mirror-maze: [^:\n]*:2:3: rect: warning: a page .* ":page" with --ignore\n$/);
  },
);

test("the cure changes the answer, and ends the warning", async () => {
  const { out, err } = await call(["trace", "-", "--json", ...RAY, "--ignore", ":page"], DRAWING);
  expect([JSON.parse(out).fate, err]).toEqual(["escaped", ""]);
});

test("--lattice rounds a drawing's sixty degrees, and needs --snap", async () => {
  const triangle = "0 0\n1 0\n0.5 0.866025\n";
  const { out } = await call(["convert", "-", "--snap", "1", "--lattice", "triangular"], triangle);
  const { lattice, segments } = JSON.parse(out);
  expect([lattice, segments[1]]).toEqual(["triangular", { from: [1, 0], to: [0, 1] }]);
  expect((await call(["convert", "-", "--lattice", "triangular"], triangle)).status).toBe(2);
});
