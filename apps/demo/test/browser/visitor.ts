import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { settled } from "./browsers.js";

export const UNIT_PIXELS = 32;

/**
 * What a person does on the page. Points are in units right of and up from the canvas's centre.
 *
 * Whatever reads the page or aims at a pixel first waits for it to settle, so it never meets an answer that is
 * out of date, or a layout that is about to change. No test waits for a length of time.
 */
export class Visitor {
  constructor(readonly page) {}

  static async inNewTab(context, url, before) {
    const visitor = new Visitor(await context.newPage());
    if (before) await visitor.page.addInitScript(before);
    await visitor.page.goto(url);
    await visitor.settle();
    return visitor;
  }

  /** Opens the page again in the same browser, so with the same local storage. */
  newTab() {
    return Visitor.inNewTab(this.page.context(), this.page.url());
  }

  settle() {
    return this.page.evaluate(settled);
  }

  async reload() {
    await this.page.reload();
    await this.settle();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  async type(name, text) {
    await this.settle();
    await this.field(name).fill(text);
    await this.field(name).press("Enter");
  }

  async press(keys) {
    await this.settle();
    for (const key of keys.split(" ")) await this.page.keyboard.press(key);
  }

  /** Waits until some part of the settled page says something. */
  async sees(text, selector = "body") {
    await expect.poll(() => this.read(selector)).toMatch(text);
  }

  /** The same while a job runs that would take too long to wait for. */
  async seesMeanwhile(text, selector = "body") {
    await expect.poll(() => this.textOf(selector)).toMatch(text);
  }

  /** Waits until a notice has said something, even if it has gone since. */
  async wasTold(text) {
    await expect.poll(() => this.page.evaluate(() => [...window.notices].join("\n"))).toMatch(text);
  }

  async read(selector = "body") {
    await this.settle();
    return this.textOf(selector);
  }

  async textOf(selector) {
    return (await this.page.locator(selector).allInnerTexts()).join(" ").replace(/\s+/g, " ");
  }

  /** The text in a field. */
  async value(name) {
    await this.settle();
    return this.field(name).inputValue();
  }

  async answer(text) {
    await this.sees(text, ".verdict");
  }

  async pixel([x, y]) {
    await this.settle();
    const box = await this.page.locator("canvas").boundingBox();
    return [box.x + box.width / 2 + x * UNIT_PIXELS, box.y + box.height / 2 - y * UNIT_PIXELS];
  }

  async click(at) {
    await this.page.mouse.click(...(await this.pixel(at)));
  }

  /** @param beforeRelease runs while the button is still down. */
  async drag(from, to, beforeRelease) {
    const [first, last] = await Promise.all([this.pixel(from), this.pixel(to)]);
    await this.page.mouse.move(...first);
    await this.page.mouse.down();
    await this.page.mouse.move(...last, { steps: 3 });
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

  /** Drops files, each given as `[name, text]`, on the canvas. */
  async drop(...files) {
    const dataTransfer = await this.page.evaluateHandle((given) => {
      const transfer = new DataTransfer();
      for (const [name, text] of given) transfer.items.add(new File([text], name));
      return transfer;
    }, files);
    await this.page.dispatchEvent("canvas", "drop", { dataTransfer });
  }

  /** Waits until the state that all tabs share holds some text. */
  async hasShared(text) {
    await expect.poll(() => this.page.evaluate(() => localStorage.getItem("mirror-maze"))).toContain(text);
  }

  /** The bytes that a button hands over. */
  async download(name) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return readFileSync(await download.path());
  }

  async save(entry = "The maze as JSON") {
    await this.settle();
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

  /** The ends of each segment, as "0,0 4,0". */
  async ends() {
    return (await this.maze()).segments.map(({ from, to }) => `${from} ${to}`);
  }

  /** The text that is painted on the canvas, as a saved picture has it. */
  async labels() {
    return [...`${await this.save("This view as SVG")}`.matchAll(/>([^<]+)<\/text>/g)].map(
      ([, text]) => text,
    );
  }

  /** The straight lines that are painted in the ray's colour, each as its two ends. */
  async rayLines() {
    const svg = `${await this.save("This view as SVG")}`;
    const [, width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg).map(Number);
    // Adding 0 turns -0 into 0.
    const units = (pixels) => Math.round((100 * pixels) / UNIT_PIXELS) / 100 + 0;
    const pointAt = (x, y) => [units(x - width / 2), units(height / 2 - y)];
    const lines = svg.matchAll(/<path d="M(\S+) (\S+) (\S+) ([^\s"]+)"[^>]*stroke="rgb\(224,89,15\)"/g);
    return [...lines].map(([, a, b, c, d]) => [pointAt(a, b), pointAt(c, d)]);
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** The canvas's red, green and blue at a point. */
  async colourAt([x, y]) {
    await this.settle();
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

  async picture() {
    await this.settle();
    return this.page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  }
}
