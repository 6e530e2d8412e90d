import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { open, singleFile, site } from "./harness.js";

const noWorkerIsLeft = async ({ page }) => {
  await Promise.all(page.workers().map((worker) => new Promise((resolve) => worker.once("close", resolve))));
};

for (const from of [site, singleFile]) {
  test(`from ${new URL(from).protocol} a small graph solves by itself, and flis.solve agrees with the command line`, async (t) => {
    const app = await open(t, "board=heawood", { from });
    await app.waitForText("#solver-text", "Every size is proved");
    await app.showSize(10);
    assert.deepEqual(await app.status(), { size: 10, leaves: 6, isTree: true, optimum: 6 });
    assert.equal(await app.text("#source"), "Proved here by the solver");
    await app.showSize(11);
    assert.equal(await app.text("#notice p"), "No tree of 11 vertices fits on this board.");

    const printed = JSON.parse(execFileSync("go", ["run", "./cmd/flis", "solve", "--json", "heawood"]));
    assert.deepEqual(printed.leaves, [0, 0, 2, 2, 3, 3, 4, 4, 5, 5, 6, null, null, null, null]);
    assert.deepEqual(await app.page.evaluate(() => flis.solve()), printed);
    const { trees } = await app.page.evaluate(() => flis.solve({ trees: true }));
    assert.deepEqual(trees.map((tree) => tree?.length), printed.leaves.map((leaves, size) => (leaves === null ? undefined : size)));
  });
}

test("a long solve reports as it goes, leaves the board free, and keeps its findings when stopped", { timeout: 120_000 }, async (t) => {
  const app = await open(t, "board=hypercube:8");
  assert.match(await app.text("#solver-text"), /Not solved yet/);
  const blankChart = await app.page.innerHTML("#chart");
  await app.press("Solve");
  await app.waitForText("#solver-text", /Solving: \d+ of 256 sizes proved, [1-9]/);
  assert.notEqual(await app.page.innerHTML("#chart"), blankChart);
  assert.ok(app.page.workers().length >= 1);

  await app.click("0", "1", "2");
  assert.deepEqual(await app.status(), { size: 3, leaves: 2, isTree: true, optimum: 2 });
  await app.showSize(60);
  await app.waitForText("#score", /^60 vertices.*best found/);
  await app.page.evaluate(() => void (window.result = flis.solve()));
  await app.press("Stop");
  await noWorkerIsLeft(app);

  const result = await app.page.evaluate(() => window.result);
  assert.equal(result.exact, false);
  assert.ok(result.leaves[60] >= 2 && result.leaves[60] < result.upper[60]);
  assert.deepEqual(await app.status(), { size: 60, leaves: result.leaves[60], isTree: true, optimum: null });
  assert.doesNotMatch(await app.text("#verdict"), /Fully leafed/);

  const source = await app.text("#source");
  await app.reload();
  assert.equal(await app.text("#source"), source);
});

test("a marked region gets its own optimum", async (t) => {
  const app = await open(t, "board=square");
  await app.showSize(12);
  assert.equal((await app.status()).optimum, 7);
  await app.press("Clear");
  await app.press("Mark a region");
  await app.drag("-1,-1", "2,2");
  await app.sees("0,0", "region", 0.9);
  await app.waitForText("#solver-text", "Region of 16 cells. Every size is proved");
  await app.showSize(12);
  assert.deepEqual(await app.status(), { size: 12, leaves: 4, isTree: true, optimum: 4 });
  assert.equal(await app.text("#source"), "Proved here by the solver, for this region");
  const { selected, region } = await app.state();
  assert.ok(selected.every((cell) => region.includes(cell)));
  await app.press("Remove region");
  assert.equal((await app.status()).optimum, 7);
});

test("the page proves Q6's published table", { timeout: 120_000 }, async (t) => {
  const app = await open(t, "board=hypercube:6");
  const { exact, leaves } = await app.page.evaluate(() => flis.solve());
  const table = [0, 0, 2, 2, 3, 4, 5, 6, 5, 6, 7, 8, 8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13, 14, 14, 15, 15, 16, 16, 17, 17, 18, 18, 18];
  assert.deepEqual({ exact, leaves }, { exact: true, leaves: [...table, ...Array(31).fill(null)] });
});

test("a pool of workers proves what the command line does, and is gone afterwards", { timeout: 120_000 }, async (t) => {
  const board = "random:62,0.2,1";
  const prepare = (page) => page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 }));
  const app = await open(t, "board=hypercube:8", { prepare });
  await app.press("Solve");
  await app.waitForText("#solver-text", "on 3 cores");
  await app.follow(`board=${board}`);
  const { exact, leaves } = await app.page.evaluate(() => flis.solve());
  assert.deepEqual({ exact, leaves }, { exact: true, leaves: JSON.parse(execFileSync("go", ["run", "./cmd/flis", "solve", "--json", board])).leaves });
  await noWorkerIsLeft(app);
});

test("the page steps through the optimal trees of a size", async (t) => {
  const app = await open(t, "board=square");
  await app.showSize(11);
  await app.waitForText("#browsing", "1 of 74");
  const seen = new Set([String(await app.selected())]);
  for (let i = 0; i < 2; i++) {
    await app.press("Next tree");
    seen.add(String(await app.selected()));
  }
  assert.equal(await app.text("#browsing"), "3 of 74 optimal shapes");
  assert.equal(seen.size, 3);
  assert.deepEqual(await app.status(), { size: 11, leaves: 6, isTree: true, optimum: 6 });
});

test("a solver that fails to load says so, and can be tried again", async (t) => {
  const prepare = (page) => page.route("**/solver-*", (route) => route.fulfill({ status: 503 }), { times: 1 });
  const app = await open(t, "board=petersen&selected=0;1", { prepare });
  await app.waitForText("#notice p", /The solver failed.*503/);
  await app.press("Solve");
  await app.waitForText("#solver-text", "Every size is proved");
  assert.deepEqual(await app.selected(), ["0", "1"]);
});
