import { expect, test } from "vitest";
import { phone, visit } from "./visit.js";

test("on a phone, the help's keys leave their descriptions the wider column", async () => {
  const user = await visit({ device: phone });
  await user.button("Help").click();
  await user.sees("How it works");
  const widthOf = async (tag) => (await user.page.locator(`.keys ${tag}`).first().boundingBox()).width;
  expect(await widthOf("dd")).toBeGreaterThan(await widthOf("dt"));
});
