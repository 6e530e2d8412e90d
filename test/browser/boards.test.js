import assert from "node:assert/strict";
import { test } from "node:test";
import { colors, difference, open, phone, shareOf, singleFile, site } from "./harness.js";

// On each kind of board, a hub and three leaves.
const stars = {
  square: ["0,0", "1,0", "-1,0", "0,1"],
  hex: ["0,0", "1,0", "-1,1", "0,-1"],
  triangle: ["0,0", "1,0", "-1,0", "0,1"],
  cubic: ["0,0,0", "1,0,0", "-1,0,0", "0,1,0"],
  "hex&style=graph": ["0,0", "1,0", "-1,1", "0,-1"],
  "grid:4x4": ["1,1", "0,1", "2,1", "1,2"],
  "grid:3x3x3": ["1,1,0", "0,1,0", "2,1,0", "1,2,0"],
  petersen: ["0", "1", "4", "5"],
};

const settings = {
  "from the server, by mouse": { from: site },
  "from the server, by touch": { from: site, ...phone },
  "from file://, by mouse": { from: singleFile },
  "from file://, by touch": { from: singleFile, ...phone },
  "without WebGL, by mouse": { from: site, webgl: false },
};

for (const [setting, options] of Object.entries(settings)) {
  test(`every kind of board works ${setting}`, async (t) => {
    const app = await open(t, "board=cycle:5", options);
    assert.equal(await app.page.locator("#stage > *").evaluate((element) => element.localName), options.webgl === false ? "svg" : "canvas");
    const pick = (...names) => (options.hasTouch ? app.tap(...names) : app.click(...names));

    for (const [board, [hub, ...leaves]] of Object.entries(stars)) {
      await t.test(board, async () => {
        await app.follow(`board=${board}`);
        await app.sees(hub, "tile", 0.05);
        await pick(hub, ...leaves);
        await app.waitForText("#score", /^4 \w+ · 3 leaves · best possible 3$/);
        assert.deepEqual(await app.status(), { size: 4, leaves: 3, isTree: true, optimum: 3 });
        assert.deepEqual(await app.selected(), [hub, ...leaves]);
        assert.match(await app.text("#verdict"), /Fully leafed/);
        await app.sees(hub, "degree3");
        await app.sees(leaves[0], "leaf");

        await pick(leaves[0]);
        assert.equal((await app.status()).leaves, 2);
        await app.sees(hub, "degree2");
        assert.equal(shareOf(await app.pixels(leaves[0]), colors.leaf), 0);

        await app.page.focus("#stage");
        await app.keys("Space"); // the cursor is where the last click was
        assert.equal((await app.status()).leaves, 3);
        await app.keys("ArrowUp", "Enter");
        assert.notEqual((await app.status()).size, 4);

        await app.showSize(6);
        await app.waitForText("#verdict", /Fully leafed! No tree of 6/);
        const { leaves: count, optimum } = await app.status();
        assert.equal(count, optimum);
      });
    }
  });
}

test("a loop is traced and named, and so are separate pieces", async (t) => {
  const app = await open(t, "board=square");
  await app.click("0,0", "1,0", "1,1", "0,1");
  assert.deepEqual(await app.status(), { size: 4, leaves: 0, isTree: false, optimum: 3 });
  assert.equal(await app.text("#verdict"), "Not a tree: 4 cells form a loop.");
  await app.sees("1,1", "fault");

  await app.click("1,1", "3,0");
  assert.equal(await app.text("#verdict"), "Not a tree: it is in 2 separate pieces.");
  const { x, y } = await app.locate("3,0");
  await app.sees({ x: x - 20, y: y - 20 }, "fault");
});

test("the canvas and the SVG show the same picture", async (t) => {
  const [canvas, svg] = [await open(t, ""), await open(t, "", { webgl: false })];
  const box = await canvas.page.locator("#stage").boundingBox();
  for (const link of ["hex&selected=0,0;1,0;0,1;3,0;4,0", "triangle&selected=0,0;1,0;2,0", "cubic&selected=0,0,0;0,0,1;1,0,0", "cycle:7&selected=0;1;2"]) {
    await canvas.follow(`board=${link}`);
    await svg.follow(`board=${link}`);
    await canvas.sees(box, "leaf", 0.0003);
    let differing = 1;
    for (let tries = 0; tries < 10 && differing >= 0.002; tries++) differing = difference(await canvas.pixels(box), await svg.pixels(box));
    assert.ok(differing < 0.002, `${link}: ${differing} of the pixels differ`);
  }
});

test("the chooser opens a board by picture or by name, and a mistyped name loses nothing", async (t) => {
  const app = await open(t, "");
  await app.press("Explore");
  assert.equal(await app.text("#score"), "9 cells · 5 leaves · best possible 6");
  await app.page.click("#choose-board");
  assert.equal(await app.page.locator("#gallery .picture > svg").count(), await app.page.locator("#gallery button").count());
  await app.page.fill("#board-name", "<b>peterson");
  await app.keys("Enter");
  assert.match(await app.text("#board-fault"), /“<b>peterson”/);
  assert.equal((await app.status()).size, 9);
  await app.page.fill("#board-name", "wheel:6");
  await app.keys("Enter");
  assert.equal(await app.page.title(), "Wheel W6 · Fully Leafed");
  await app.page.click("#choose-board");
  await app.press("Heawood");
  assert.equal((await app.state()).board, "heawood");
  await app.keys("Control+z", "Control+z");
  assert.equal((await app.status()).size, 9);
});

test("the dark theme reaches the canvas, and is remembered", async (t) => {
  const app = await open(t, "board=square");
  await app.press("Dark theme");
  await app.sees("0,0", "darkTile", 0.9);
  await app.reload();
  await app.sees("0,0", "darkTile", 0.9);
});
