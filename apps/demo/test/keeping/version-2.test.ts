import { readFileSync } from "node:fs";
import { parseMaze, Rational, Real } from "@mirror-maze/maze/real";
import { expect, test } from "vitest";
import { decodeLink } from "../../src/keeping/link.js";
import { decodeState } from "../../src/keeping/saved-state.js";

// The released page wrote these links and this state. People hold others like them, so never regenerate them.
const folder = new URL("../../../../internal/checks/released/0.2.1/files/", import.meta.url);
const stored = (name) => readFileSync(new URL(name, folder), "utf8").trim();

/** A copy with each irrational number as a decimal, since equal numbers may be held in different fields. */
function byValue(value) {
  if (value instanceof Real) return value.toDecimal(40);
  if (Array.isArray(value)) return value.map(byValue);
  if (typeof value !== "object" || value instanceof Rational) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, byValue(item)]));
}

const [maze, ...others] = ["everything", "lattice", "box", "triangle"].map((name) =>
  byValue(parseMaze(stored(`${name}.json`))),
);
const view = {
  camera: { centre: [new Rational(10n ** 30n), new Rational(-7, 3)], zoom: 5.25 },
  bounce: 10n ** 40n,
  horizon: 10n ** 120n,
  reach: new Rational(25, 2),
  settings: { panel: "induction", light: "lamp", legs: "all" },
};
const form = {
  top: "a b c",
  bottom: "c a b",
  lengths: "5 10^30 6",
  flipped: "a c",
  start: "7",
  steps: "-10^20",
};

test.each([
  ["demo-maze.link", { maze, view }],
  ["demo-plain-maze.link", { maze }],
  ["demo-exchange.link", { form }],
])("%s opens whole", (name, linked) => {
  expect(byValue(decodeLink(stored(name)))).toMatchObject(linked);
});

test("version 2 saved work opens whole", () => {
  const golden = {
    top: "a b",
    bottom: "b a",
    lengths: "1 (1+sqrt(5))/2",
    flipped: "",
    start: "0",
    steps: "10^100",
  };
  expect(byValue(decodeState(stored("demo-state.json")))).toMatchObject({
    ...view,
    settings: { ...view.settings, page: "playground", theme: "dark", speed: 16 },
    history: { present: maze, past: others.slice(0, 2), future: others.slice(2) },
    playground: { present: form, past: [golden], future: [{ ...form, flipped: "b" }] },
  });
});
