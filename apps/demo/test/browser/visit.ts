import { readFileSync } from "node:fs";
import { createMaze, parseMaze } from "@mirror-maze/maze/real";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import { toDraft } from "../../src/editor/edits.js";
import { begin } from "../../src/editor/history.js";
import { encodeState } from "../../src/keeping/saved-state.js";
import { point } from "../../src/numbers/exact.js";
import { presets } from "../../src/playground/form.js";
import { launchChromium } from "./chromium.js";

export const address = inject("address");
export const phone = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };

const UNIT_PIXELS = 32;

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

export function readText(path) {
  return readFileSync(new URL(path, import.meta.url), "utf8");
}

export function example(name) {
  return parseMaze(readText(`../../../../examples/${name}.json`));
}

/**
 * Opens the page as a new visitor, or as one who left `maze` with the view on the origin.
 * `before` runs in the page ahead of its own code. The test fails if the page throws, logs an error, or asks for anything outside its folder.
 */
export async function visit({ maze, saved = maze && savedWith(maze), fragment = "", device, before } = {}) {
  const { origin } = new URL(address);
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    permissions: ["clipboard-read", "clipboard-write"],
    storageState: {
      cookies: [],
      origins: saved ? [{ origin, localStorage: [{ name: "mirror-maze", value: saved }] }] : [],
    },
    ...device,
  });
  context.setDefaultTimeout(30_000);
  const faults = [];
  context.on("weberror", (fault) => faults.push(fault.error().message));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => request.url().startsWith(address) || faults.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  if (before) await page.addInitScript(before);
  await page.goto(address + fragment);
  return new Visitor(page);
}

function savedWith(maze) {
  return encodeState({
    history: begin(toDraft(createMaze(maze))),
    camera: { centre: point(0, 0), zoom: Math.log2(UNIT_PIXELS) },
    bounce: 0n,
    settings: {},
    playground: begin(Object.values(presets)[0]),
  });
}

/** What a person does on the page. Points are in units right of and up from the canvas's centre. */
class Visitor {
  constructor(readonly page) {}

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  async type(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press("Enter");
  }

  async press(keys) {
    for (const key of keys.split(" ")) await this.page.keyboard.press(key);
  }

  /** Waits until some part of the page says something. */
  async sees(text, selector = "body") {
    await expect
      .poll(async () => (await this.page.locator(selector).innerText()).replace(/\s+/g, " "))
      .toMatch(text);
  }

  async answer(text) {
    await this.sees(text, ".verdict");
  }

  async pixel([x, y]) {
    const box = await this.page.locator("canvas").boundingBox();
    return [box.x + box.width / 2 + x * UNIT_PIXELS, box.y + box.height / 2 - y * UNIT_PIXELS];
  }

  async click(at) {
    await this.page.mouse.click(...(await this.pixel(at)));
  }

  /** @param beforeRelease runs while the button is still down. */
  async drag(from, to, beforeRelease) {
    await this.page.mouse.move(...(await this.pixel(from)));
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.pixel(to)), { steps: 3 });
    await beforeRelease?.();
    await this.page.mouse.up();
  }

  /** Drags one finger for each `[from, to]`. */
  async swipe(...fingers) {
    await this.page.locator("canvas").scrollIntoViewIfNeeded();
    const session = await this.page.context().newCDPSession(this.page);
    for (const [stage, type] of ["touchStart", "touchMove"].entries()) {
      const pixels = await Promise.all(fingers.map((finger) => this.pixel(finger[stage])));
      await session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: pixels.map(([x, y], id) => ({ x, y, id })),
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  async open(name, text) {
    await this.page
      .getByLabel("Maze file")
      .setInputFiles({ name, mimeType: "application/json", buffer: Buffer.from(text) });
  }

  /** The bytes that a button hands over. */
  async download(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return readFileSync(await download.path());
  }

  async save(entry = "The maze as JSON") {
    await this.button("Save").click();
    return this.download(entry);
  }

  async link() {
    // All visitors share one clipboard.
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.button("Copy link").click();
    await expect.poll(() => this.clipboard()).toMatch(/#(maze|exchange)=/);
    return new URL(await this.clipboard()).hash;
  }

  async pick(name) {
    await this.page.getByRole("radio", { name, exact: true }).check();
  }

  /** Does something with a key held down. */
  async holding(key, action) {
    await this.page.keyboard.down(key);
    await action();
    await this.page.keyboard.up(key);
  }

  /** The present maze, as its saved file has it. */
  async maze() {
    return JSON.parse(await this.save());
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** The canvas's red, green and blue at a point. */
  colourAt([x, y]) {
    return this.page.locator("canvas").evaluate(
      (canvas, [right, up]) => [
        ...canvas
          .getContext("2d")
          .getImageData(canvas.width / 2 + right, canvas.height / 2 - up, 1, 1)
          .data.slice(0, 3),
      ],
      [x * UNIT_PIXELS, y * UNIT_PIXELS],
    );
  }

  /** The canvas, once it has caught up with the state. */
  picture() {
    return this.page.locator("canvas").evaluate(async (canvas) => {
      await new Promise(requestAnimationFrame);
      return canvas.toDataURL();
    });
  }
}
