import { narrow } from "@mirror-maze/integers";
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { assemble } from "../../scripts/assemble.mjs";
import { BINARY } from "../../src/loops/binary.js";
import { below, draws, SEEDED, smallLength, totals, wideLength } from "../slow.js";

afterEach(() => vi.unstubAllGlobals());

/** The package as it loads on a host with WebAssembly, or on one without. */
async function load(hasWebAssembly) {
  vi.resetModules();
  const { wasmWithRoomFor } = await import("../../src/loops/wasm.js");
  const modules = {
    ...(await import("../../src/index.js")),
    ...(await import("../../src/induction/rauzy.js")),
  };
  if (!hasWebAssembly) vi.stubGlobal("WebAssembly", undefined);
  expect(wasmWithRoomFor(0) !== undefined).toBe(hasWebAssembly);
  vi.unstubAllGlobals();
  return modules;
}

it("ships the WebAssembly that its source compiles to", { timeout: 120_000 }, async () => {
  expect(BINARY).toBe(Buffer.from(await assemble()).toString("hex"));
});

it("logs the same steps and gives the same answers with WebAssembly as without", {
  timeout: 120_000,
}, async () => {
  const hosts = [await load(true), await load(false)];
  const lengths = fc.constantFrom(
    smallLength,
    wideLength(50),
    wideLength(120),
    fc.oneof(smallLength, wideLength(240)),
    // Lengths that agree in their leading limbs, at the widths where the filter moves to other limbs.
    ...[54n, 55n, 82n, 83n, 84n, 110n, 111n].map((bits) =>
      fc
        .tuple(fc.bigInt(0n, 2n), wideLength(Number(bits) - 50))
        .map(([half, less]) => ((2n ** bits) >> half) - less),
    ),
  );
  fc.assert(
    fc.property(
      lengths.chain((length) => totals(length, 40)),
      draws,
      draws,
      ({ size, pieces }, a, k) => {
        const by = (key) => [...pieces.keys()].sort((i, j) => (pieces[i][key] < pieces[j][key] ? -1 : 1));
        const [fast, plain] = hosts.map(({ RauzyInduction, IntervalExchange }) => {
          const log = [];
          const lengths = pieces.map((piece) => narrow(piece.length));
          const ring = [
            ...by("target")
              .map((i) => 2 * i + 1)
              .reverse(),
            ...by("start").map((i) => 2 * i),
          ];
          // Each row twice over, with labels of its own, makes labels that have both their intervals in one row.
          const folded = ring.map((interval, i) => interval + (i < pieces.length ? 2 * pieces.length : 0));
          const rows = [folded.slice(0, pieces.length), folded.slice(pieces.length)];
          const doubled = rows.flatMap((row) => [...row.map((interval) => interval ^ 1).sort(), ...row]);
          for (const induction of [
            new RauzyInduction(lengths, ring),
            new RauzyInduction([...lengths, ...lengths], doubled),
          ])
            while (!induction.isFinished) {
              const { batch } = induction.advance();
              log.push(`${batch.winners} ${batch.losers}`);
            }
          const exchange = IntervalExchange.fromPieces(size, pieces);
          const x = below(size, a);
          return [
            log,
            exchange.cycles(),
            exchange.iterate(x, k),
            exchange.weightSum(x, k),
            exchange.visits(x, k),
          ];
        });
        expect(fast).toEqual(plain);
      },
    ),
    { ...SEEDED, numRuns: 60 },
  );
});
