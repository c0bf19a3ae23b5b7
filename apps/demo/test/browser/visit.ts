import { readFileSync } from "node:fs";
import { createMaze } from "@mirror-maze/maze/real";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import { toDraft } from "../../src/editor/edits.js";
import { begin } from "../../src/editor/history.js";
import { encodeState } from "../../src/keeping/saved-state.js";
import { point } from "../../src/numbers/exact.js";
import { presets } from "../../src/playground/form.js";
import { findBrowser } from "./browsers.js";
import { UNIT_PIXELS, Visitor } from "./visitor.js";

export const address = inject("address");
export const phone = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };

let browser: Browser;
beforeAll(async () => {
  const executablePath = findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]);
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
});
afterAll(() => browser.close());

export function readText(path) {
  return readFileSync(new URL(path, import.meta.url), "utf8");
}

/**
 * Opens the page as a new visitor, or as one who left `maze` with the view on the origin.
 * `before` runs in the page ahead of its own code. The test fails if the page throws, logs an error, or asks
 * for anything outside its folder.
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
  await context.addInitScript(recordNotices);
  return Visitor.inNewTab(context, address + fragment, before);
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

/** Runs in the page. Keeps the text of every notice, since some go away by themselves. */
function recordNotices() {
  window.notices = new Set();
  new MutationObserver(() => {
    for (const notice of document.querySelectorAll(".notice")) window.notices.add(notice.textContent);
  }).observe(document, { subtree: true, childList: true, characterData: true });
}
