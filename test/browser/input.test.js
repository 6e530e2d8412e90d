import assert from "node:assert/strict";
import { test } from "node:test";
import { difference, open, phone } from "./harness.js";

const spacing = async (app) => (await app.locate("1,0")).x - (await app.locate("0,0")).x;
const near = (got, want, slack = 1) => assert.ok(Math.abs(got - want) <= slack, `${got} is not ${want}`);

test("a drag builds or erases, and each is one step of undo, redo and clear", async (t) => {
  const app = await open(t, "board=square");
  await app.drag("-2,0", "2,0");
  assert.deepEqual(await app.selected(), ["-2,0", "-1,0", "0,0", "1,0", "2,0"]);
  await app.drag("2,0", "1,0");
  await app.press("Clear");
  await app.sees("0,0", "tile", 0.9);
  for (const [button, size] of [["Undo", 3], ["Undo", 5], ["Undo", 0], ["Redo", 5], ["Redo", 3]]) {
    await app.press(button);
    assert.equal((await app.status()).size, size);
  }
  await app.keys("Control+z");
  await app.sees("0,0", "degree2");
  await app.keys("Control+Shift+z");
  assert.equal((await app.status()).size, 3);
});

test("wheel, right button, Move and Fit change the view and not the tree", async (t) => {
  const app = await open(t, "board=square&selected=0,0;1,0;2,0");
  const [home, before] = [await app.locate("2,0"), await spacing(app)];
  await app.page.mouse.move(home.x, home.y);
  await app.page.mouse.wheel(0, -200);
  await app.page.waitForURL(/view=/);
  assert.ok((await spacing(app)) > 1.3 * before);
  near((await app.locate("2,0")).x, home.x, 2);

  await app.drag(home, { x: home.x - 100, y: home.y + 50 }, { button: "right" });
  await app.press("Move");
  await app.drag(home, { x: home.x, y: home.y + 30 });
  near((await app.locate("2,0")).x, home.x - 100, 2);
  near((await app.locate("2,0")).y, home.y + 80, 2);
  await app.sees("1,0", "degree2");

  await app.press("Fit");
  assert.deepEqual(await app.locate("2,0"), home);
  assert.deepEqual(await app.selected(), ["0,0", "1,0", "2,0"]);
});

test("one finger draws, and two pinch without drawing", async (t) => {
  const app = await open(t, "board=square", phone);
  await app.touch([await app.locate("0,-1")], [await app.locate("0,0")], [await app.locate("0,1")]);
  assert.deepEqual(await app.selected(), ["0,-1", "0,0", "0,1"]);
  const [{ x, y }, before] = [await app.locate("0,0"), await spacing(app)];
  await app.touch(...[40, 60, 80].map((reach) => [{ x: x - reach, y }, { x: x + reach, y }]));
  near(await spacing(app), 2 * before);
  near((await app.locate("0,0")).x, x);
  assert.equal((await app.status()).size, 3);
  assert.equal(await app.page.evaluate(() => document.documentElement.scrollWidth), phone.viewport.width);
});

test("the keyboard alone reaches the board, builds on it and is told where it is", async (t) => {
  const app = await open(t, "board=hex");
  await app.keys(...Array(7).fill("Tab"));
  assert.equal(await app.text("#cursor"), "cell 0,0, free");
  await app.keys("Space", "Shift+ArrowDown", "Shift+ArrowDown", "ArrowRight");
  assert.deepEqual(await app.selected(), ["0,0", "0,1", "0,2"]);
  assert.equal(await app.text("#cursor"), "cell 1,2, can be added");
  await app.keys("ArrowUp");
  assert.equal(await app.text("#cursor"), "cell 1,1, would close a loop");
});

test("cubes are added and removed in the 3D view, which turns, and layer by layer", async (t) => {
  const app = await open(t, "board=cubic");
  const stage = await app.page.locator("#stage").boundingBox();
  const solid = { ...stage, x: stage.width / 2, width: Math.floor(stage.width / 2) };
  await app.click("0,0,0", "0,0,1", "0,0,2"); // the last two on top faces
  assert.deepEqual(await app.status(), { size: 3, leaves: 2, isTree: true, optimum: 2 });
  assert.equal((await app.state()).layer, 2);

  await app.press("Layer below");
  await app.sees("0,0,1", "degree2");
  await app.click("1,0,1");
  await app.sees("0,0,1", "degree3");

  const beforeGhost = await app.pixels("1,0,1", 22);
  await app.press("Layer above");
  const [ghost, empty] = [await app.pixels("1,0,2", 22), await app.pixels("-2,0,2", 22)];
  assert.ok(difference(ghost, beforeGhost) > 0.1 && !ghost.data.equals(empty.data));

  const beforeTurn = await app.pixels(solid);
  await app.drag({ x: solid.x + 40, y: 600 }, { x: solid.x + 200, y: 600 });
  assert.equal((await app.state()).turn[0], 32 - 72);
  await app.press("Remove");
  assert.ok(difference(beforeTurn, await app.pixels(solid)) > 0.01);
  await app.click("0,0,0");
  assert.deepEqual(await app.selected(), ["0,0,1", "0,0,2", "1,0,1"]);
});

test("dragging along the chart shows optimal trees, as one step", async (t) => {
  const app = await open(t, "board=square&selected=0,0");
  const { x, y, width, height } = await app.page.locator("#chart").boundingBox();
  await app.drag({ x: x + width / 2, y: y + height / 2 }, { x: x + width - 1, y: y + height / 2 });
  assert.deepEqual(await app.status(), { size: 20, leaves: 11, isTree: true, optimum: 11 });
  await app.press("Undo");
  assert.deepEqual(await app.selected(), ["0,0"]);
});

test("clicks and pixels agree after a resize, at a fractional pixel ratio", async (t) => {
  const app = await open(t, "board=triangle", { deviceScaleFactor: 1.5 });
  await app.page.setViewportSize({ width: 901, height: 653 });
  await app.page.waitForFunction(() => Math.abs(document.querySelector("canvas").width - 1.5 * document.querySelector("#stage").clientWidth) <= 1
    && flis.locate("0,0").x < 300);
  await app.click("2,1", "3,1", "4,1");
  await app.sees("3,1", "degree2");
});

test("the canvas animates a move, and then asks for no more frames", async (t) => {
  const app = await open(t, "board=square", { reducedMotion: "no-preference" });
  await app.page.evaluate(() => {
    const original = requestAnimationFrame;
    window.frameTimes = [];
    window.requestAnimationFrame = (callback) => original((time) => callback(time, window.frameTimes.push(performance.now())));
  });
  await app.click("0,0", "1,0", "-1,0", "0,1", "0,-1");
  await app.page.waitForFunction(() => performance.now() - window.frameTimes.at(-1) > 1500, null, { polling: 200 });
  await app.sees("1,0", "leaf");
});
