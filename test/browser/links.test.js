import assert from "node:assert/strict";
import { test } from "node:test";
import { open, singleFile, site } from "./harness.js";

for (const from of [site, singleFile]) {
  test(`a reload from ${new URL(from).protocol} keeps the position, the view and the history`, async (t) => {
    const app = await open(t, "board=cubic", { from });
    await app.click("0,0,0", "1,0,0", "1,0,1");
    await app.press("Graph");
    await app.press("Zoom out");
    await app.page.focus("#stage");
    await app.keys("a");
    const [state, place] = [await app.state(), await app.locate("1,0,1")];
    await app.reload();
    assert.deepEqual(await app.state(), state);
    assert.ok(Math.abs((await app.locate("1,0,1")).x - place.x) < 0.1);
    await app.press("Undo");
    assert.deepEqual(await app.selected(), ["0,0,0", "1,0,0"]);
  });
}

test("a copied link opens the same graph elsewhere, whatever its graph6 holds", async (t) => {
  const app = await open(t, "", { permissions: ["clipboard-read", "clipboard-write"] });
  const state = { version: 1, board: "g6:H\\|?^{`", selected: ["2", "0"] };
  await app.page.evaluate((state) => flis.setState(state), state);
  await app.press("Copy link");
  await app.waitForText("#toast", "Link copied");
  const link = await app.page.evaluate(() => navigator.clipboard.readText());
  assert.equal(link, app.page.url());
  assert.deepEqual(await (await open(t, new URL(link).hash.slice(1))).state(), state);
});

test("a broken link says why, stays in the address bar, and leaves a usable page", async (t) => {
  const app = await open(t, "board=hypercube:40");
  assert.match(await app.text("#notice p"), /could not be opened.*limit of 20000 vertices/);
  assert.match(app.page.url(), /#board=hypercube:40$/);
  await app.click("1,1");
  assert.ok(await app.page.isHidden("#notice"));
  assert.match(app.page.url(), /#board=square&selected=1,1&v=1$/);

  await app.follow("board=petersen&selected=0;1;%3Cimg%20src%3Dx%3E");
  assert.match(await app.text("#notice p"), /Part of this link.*no vertex “<img src=x>”/);
  assert.deepEqual(await app.selected(), ["0", "1"]);
  await app.press("Dismiss");
  assert.ok(await app.page.isHidden("#notice"));
});

test("window.flis refuses bad input with a reason, and changes nothing", async (t) => {
  const app = await open(t, "board=hex&selected=0,0");
  const refusals = [
    [() => flis.setState({ board: "petersen", selected: ["10"] }), /no vertex “10”/],
    [() => flis.setState({ board: "petersen", selected: [1] }), /are strings/],
    [() => flis.setState({ board: "hex", version: 99 }), /newer release/],
    [() => flis.setState(null), /is an object/],
    [() => flis.locate("1"), /no cell “1”/],
    [() => flis.solve(), /mark a region/],
  ];
  for (const [call, reason] of refusals) await assert.rejects(app.page.evaluate(call), reason);
  assert.deepEqual(await app.state(), { version: 1, board: "hex", selected: ["0,0"] });
});

test("the page works with storage blocked", async (t) => {
  const prepare = (page) => page.addInitScript(() => {
    for (const store of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, store, { get() { throw new Error("blocked"); } });
    }
  });
  const app = await open(t, "board=square", { prepare });
  await app.click("0,0");
  await app.press("Dark theme");
  await app.reload();
  assert.deepEqual(await app.selected(), ["0,0"]);
});

test("a program that fails to load says so", async (t) => {
  const prepare = (page) => page.route("**/page-*", (route) => route.fulfill({ status: 404 }));
  const app = await open(t, "board=hex", { prepare, wait: false });
  await assert.rejects(app.ready(), /status 404/);
  assert.match(await app.text("#loader-text"), /could not run.*Reload/);
});
