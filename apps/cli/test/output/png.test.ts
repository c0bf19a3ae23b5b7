import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BOX, call, folder, save } from "../support.js";

async function pngOf(name) {
  const file = join(folder, "box.PNG");
  const result = await call(["draw", save("box.json", { ...BOX, name }), "--width", "300", "-o", file]);
  expect(result).toEqual({ status: 0, out: "", err: "" });
  return readFileSync(file);
}

test("-o box.PNG writes a PNG of the width asked for", async () => {
  const png = await pngOf("Box");
  expect([png.toString("latin1", 0, 8), png.readUInt32BE(16)]).toEqual(["\x89PNG\r\n\x1a\n", 300]);
});

test("its text is drawn: one letter of the name changes the pixels", async () => {
  const png = await pngOf("Box");
  expect([png.equals(await pngOf("Box")), png.equals(await pngOf("Fox"))]).toEqual([true, false]);
});
