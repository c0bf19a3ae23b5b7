import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { UsageError } from "../errors.js";
// Listed apart, so that the git install can copy them beside its bundle.
import assets from "./png-assets.json";

/** At 4 bytes each and a few layers deep, this many fit in WebAssembly's memory. */
const MAX_PIXELS = 100_000_000;
/** It has the widths of Helvetica, for which the pictures are laid out. */
const FONT_FAMILY = "Arimo";

let started: Promise<void> | undefined;

function readAsset(name: keyof typeof assets): Buffer {
  return readFileSync(createRequire(import.meta.url).resolve(assets[name]));
}

/** The picture as a PNG. It brings its own font, so its text shows on a machine that has none. */
export async function toPng(svg: string): Promise<Uint8Array> {
  started ??= initWasm(readAsset("engine"));
  await started;
  const fontBuffers = [readAsset("regular"), readAsset("bold")];
  const picture = new Resvg(svg, {
    font: { fontBuffers, defaultFontFamily: FONT_FAMILY, sansSerifFamily: FONT_FAMILY },
  });
  const { width, height } = picture;
  if (width * height > MAX_PIXELS) {
    throw new UsageError(
      `a PNG of ${width} by ${height} pixels is too large; lower --width, or write an SVG`,
    );
  }
  return picture.render().asPng();
}
