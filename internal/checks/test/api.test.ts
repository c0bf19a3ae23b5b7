import { expect, test } from "vitest";
import { apiReports } from "../src/api-reports.js";
import { listFiles } from "../src/repository.js";

const reports = [...apiReports()].map(([name, report]) => ({
  name,
  report,
  file: `api/${name.split("/").slice(1).join(".")}.api.md`,
}));

test.for(reports)("$name is as its report says (`pnpm api` rewrites it)", async ({ report, file }) => {
  await expect(report).toMatchFileSnapshot(`../${file}`);
});

test("no entry point has gone", () => {
  const expected = reports.map(({ file }) => `internal/checks/${file}`);
  expect(expected).toEqual(expect.arrayContaining(listFiles("internal/checks/api")));
});
