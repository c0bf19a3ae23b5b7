import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseMaze, stringifyMaze, trace } from "@mirror-maze/maze/real";
import { launch } from "puppeteer-core";
import { expect, inject, onTestFinished, test } from "vitest";
import { findBrowser, settled } from "./browsers.js";

const examples = new URL("../../../../examples/", import.meta.url);

test("Firefox opens a file, solves it, and keeps it in a link, a file and its storage", async () => {
  const folder = mkdtempSync(join(tmpdir(), "mirror-maze-"));
  // Playwright drives only its own build of Firefox. Puppeteer drives any, by WebDriver BiDi.
  const browser = await launch({
    browser: "firefox",
    executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]),
    defaultViewport: { width: 1280, height: 800 },
    timeout: 60_000,
    extraPrefsFirefox: {
      "browser.download.folderList": 2,
      "browser.download.dir": folder,
      "dom.events.testing.asyncClipboard": true,
    },
  });
  onTestFinished(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (fault) => faults.push(fault.message));
  const click = (name) => page.locator(`button[aria-label="${name}"]`).click();
  const sees = (selector, text) =>
    expect
      .poll(async () => {
        await page.evaluate(settled);
        return page.$eval(selector, (element) => element.textContent.replace(/\s+/g, " "));
      })
      .toContain(text);

  await page.goto(inject("address"));
  const { bounces } = trace(parseMaze(readFileSync(new URL("googol.json", examples))));
  await sees(".digits", bounces.toLocaleString("en-US").replaceAll(",", " "));

  const file = new URL("pentagon.json", examples);
  await (await page.$("input[type=file]")).uploadFile(fileURLToPath(file));
  await sees(".verdict", "every 4,200 bounces");

  await click("Copy link");
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(clipboard).toContain("#maze=");
  const link = await clipboard();
  await page.locator(".examples ::-p-text(Box)").click();
  await page.reload();
  await sees(".verdict", "after 9 bounces");
  await page.goto("about:blank");
  await page.goto(link);
  await sees(".verdict", "every 4,200 bounces");

  await click("Save");
  await click("The maze as JSON");
  const saved = () => stringifyMaze(parseMaze(readFileSync(join(folder, "regular-pentagon.json"))));
  await expect.poll(saved).toBe(stringifyMaze(parseMaze(readFileSync(file))));
  expect(faults).toEqual([]);
}, 180_000);
