import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { open, phone, singleFile, site } from "./harness.js";

const puzzles = (...flags) => execFileSync("go", ["run", "./cmd/flis", "puzzles", "--json", ...flags], { encoding: "utf8" }).trim().split("\n").map(JSON.parse);
const solutionOf = ({ names, solution }) => solution.map((vertex) => names[vertex]);
const stars = (app) => app.page.getAttribute("#stars .stars", "aria-label");
const plus = ["1,1", "1,0", "0,1", "2,1", "1,2"];
const clipboard = { permissions: ["clipboard-read", "clipboard-write"] };
const copied = async (app, what) => {
  await app.waitForText("#toast", `${what} copied`);
  return app.page.evaluate(() => navigator.clipboard.readText());
};

async function choose(app, kind, name) {
  await app.page.click("#choose-board");
  await app.page.locator("#puzzles").getByRole("button", { name: kind, exact: true }).click();
  await app.page.locator("#shelves").getByRole("button", { name }).first().click();
}

test("a first visit is a tiny puzzle, won in five clicks, and remembered", async (t) => {
  const app = await open(t, "");
  assert.equal(await app.text("#goal"), "Grow a tree with 4 leaves.");
  await app.click(...plus);
  assert.equal(await stars(app), "3 of 3 stars");
  await app.sees("1,0", "leaf");
  await app.press("Next puzzle");
  assert.equal(await app.text("#heading"), "First steps · 2 of 4");
  await app.page.goto(site);
  await app.ready();
  assert.equal((await app.state()).puzzle, "start-02");
});

for (const [how, options] of Object.entries({ "by mouse": {}, "by thumb, from file://": { ...phone, from: singleFile } })) {
  test(`the first and last puzzle of every chapter are won ${how}`, async (t) => {
    const chapters = new Map();
    for (const puzzle of puzzles()) {
      const chapter = puzzle.id.split("-")[0];
      chapters.set(chapter, [chapters.get(chapter)?.[0] ?? puzzle, puzzle]);
    }
    assert.equal(chapters.size, 6);
    const app = await open(t, "board=square", options);
    for (const puzzle of [...chapters.values()].flat()) {
      await app.follow(`puzzle=${puzzle.id}`);
      assert.equal(await stars(app), "0 of 3 stars");
      await (options.hasTouch ? app.tap : app.click).apply(app, solutionOf(puzzle));
      assert.deepEqual(await app.status(), { size: puzzle.solution.length, leaves: puzzle.par, isTree: true, optimum: puzzle.par }, puzzle.id);
      assert.equal(await stars(app), "3 of 3 stars");
      const next = await app.page.getByRole("button", { name: "Next puzzle" }).boundingBox();
      assert.ok(next.y + next.height <= app.page.viewportSize().height, `${puzzle.id}: Next puzzle is off the screen`);
    }
  });
}

test("hints lead from a bad position to par, by keyboard alone", async (t) => {
  const app = await open(t, "puzzle=square-01&selected=2,1;3,1;2,2;3,2;3,6");
  const said = [];
  while ((await stars(app)) !== "3 of 3 stars") {
    await app.page.getByRole("button", { name: "Hint" }).press("Enter");
    await app.waitForText("#verdict", /the marked cell/);
    said.push(await app.text("#verdict"));
    if (said.length === 1) await app.sees(await app.page.locator("#stage").boundingBox(), "advice", 0.001);
    await app.page.press("#stage", "Space");
    assert.ok(said.length < 20);
  }
  assert.match(said[0], /^Par cannot be reached from here. Take back/);
  assert.match(said.at(-1), /^Par is still in reach. Add/);
});

test("Show solution earns no stars, and is undone", async (t) => {
  const app = await open(t, "puzzle=hex-01&selected=2,1");
  await app.press("Show solution");
  const { leaves, optimum } = await app.status();
  assert.equal(leaves, optimum);
  assert.equal(await stars(app), "0 of 3 stars");
  await app.press("Undo");
  assert.deepEqual(await app.selected(), ["2,1"]);
});

test("the daily puzzle is the command line's, and its result gives nothing away", async (t) => {
  const [daily] = puzzles("--daily", "2026-11-06");
  const app = await open(t, "", clipboard);
  await app.page.click("#choose-board");
  await app.press("Daily");
  await app.page.fill("#date", "2026-11-06");
  await app.page.press("#date", "Enter");
  await app.waitForText("#goal", `${daily.par} leaves`);
  assert.equal((await app.state()).board, daily.board);
  await app.click(...solutionOf(daily));
  await app.press("Copy result");
  assert.equal(await copied(app, "Result"), `Fully Leafed 2026-11-06 ★★★ par, no hints\n${site}#puzzle=daily-2026-11-06&v=1`);
  await app.reload();
  await app.waitForText("#verdict", "Par!");
});

test("an endless puzzle goes by lattice, difficulty and seed", async (t) => {
  const app = await open(t, "");
  await app.page.click("#choose-board");
  await app.press("Endless");
  await app.page.fill("#seed", "42");
  await app.page.click("[data-puzzle^=endless-hex-hard]");
  await app.waitForText("#goal", "Grow a tree");
  assert.equal(await app.text("#heading"), "Hexagons · hard · seed 42");
  assert.match((await app.state()).board, /^hex:/);
});

test("the collector fills its gallery", async (t) => {
  const app = await open(t, "");
  await choose(app, "Collector", /Size 7/);
  await app.waitForText("#heading", "0 of 12 found");
  await app.click("0,0", "1,0", "-1,0", "0,1", "0,-1", "2,0", "3,0", "3,0", "-2,0");
  assert.equal(await app.text("#heading"), "Squares · 2 of 12 found");
  assert.equal(await app.page.locator("#collection .picture > svg").count(), 2);
  assert.equal(await app.page.locator("#collection .picture").count(), 12);
});

test("a puzzle is made, shared and won", async (t) => {
  const maker = await open(t, "", clipboard);
  await choose(maker, "Make", "Squares");
  await maker.drag("-1,0", "2,0");
  await maker.click("0,-1", "0,1");
  await maker.press("Ring");
  await maker.click("2,0");
  await maker.waitForText("#verdict", "Par is 4 leaves, on a board of 6 cells.");
  await maker.press("Copy puzzle link");
  const friend = await open(t, new URL(await copied(maker, "Puzzle link")).hash.slice(1));
  await friend.waitForText("#goal", "Grow a tree with 4 leaves, using the ringed cell.");
  await friend.click(...plus, "3,1");
  assert.equal(await stars(friend), "3 of 3 stars");
});

test("two tabs share their progress, which can be exported and imported", async (t) => {
  const first = await open(t, "puzzle=start-01");
  const second = await first.anotherTab("puzzle=start-03");
  await first.page.bringToFront();
  await first.click(...plus);
  await second.page.bringToFront();
  await second.click(...solutionOf(puzzles()[2]));
  await first.page.bringToFront();
  await first.page.locator("#chapter [data-puzzle=start-03] [aria-label^='3 of 3']").waitFor();

  await first.page.click("#choose-board");
  const [download] = await Promise.all([first.page.waitForEvent("download"), first.press("Export progress")]);
  const file = await download.path();
  assert.deepEqual(Object.keys(JSON.parse(readFileSync(file)).results), ["start-01", "start-03"]);

  const elsewhere = await open(t, "");
  await elsewhere.page.click("#choose-board");
  await elsewhere.page.setInputFiles("#import-file", { name: "x.json", mimeType: "application/json", buffer: Buffer.from("{}") });
  await elsewhere.waitForText("#import-report", "not imported");
  await elsewhere.page.setInputFiles("#import-file", file);
  await elsewhere.waitForText("#import-report", "Imported");
  assert.equal(await elsewhere.page.locator("#shelves [aria-label^='3 of 3']").count(), 2);
});

test("with storage full or damaged the game plays on, and says so", async (t) => {
  const full = await open(t, "", { prepare: (page) => page.addInitScript(() => (Storage.prototype.setItem = () => { throw new Error("full"); })) });
  await full.click(...plus);
  assert.equal(await stars(full), "3 of 3 stars");
  assert.match(await full.text("#warning"), /storage is full/);

  const damaged = await open(t, "", { prepare: (page) => page.addInitScript(() => localStorage.setItem("flis.progress", "{oops")) });
  assert.match(await damaged.text("#warning"), /set aside/);
  assert.ok((await damaged.page.evaluate(() => Object.values(localStorage))).includes("{oops"));
});
