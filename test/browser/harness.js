import assert from "node:assert/strict";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { launch } from "./chromium.js";

export const site = process.env.FLIS_SITE;
export const singleFile = pathToFileURL("dist/flis.html").href;
export const phone = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };

/** The light theme's colours, from internal/render/paint/theme.go. */
export const colors = {
  tile: [0xfc, 0xfb, 0xf6], region: [0xdc, 0xeb, 0xf7], fault: [0xcf, 0x1f, 0x45], leaf: [0x2b, 0x7d, 0x3c], bark: [0x54, 0x39, 0x2a],
  degree1: [0xb5, 0xdd, 0x8f], degree2: [0xf7, 0xd0, 0x68], degree3: [0xf2, 0x93, 0x7a], advice: [0xc2, 0x57, 0x0c], darkTile: [0x20, 0x28, 0x22],
};

const browsers = new Map();
after(() => Promise.all([...browsers.values()].map(async (browser) => (await browser).close())));

/** Opens the page in a fresh profile. The test fails if the page throws or asks another host for anything. */
export async function open(t, link, { from = site, webgl = true, prepare, wait = true, ...options } = {}) {
  if (!browsers.has(webgl)) browsers.set(webgl, launch({ webgl }));
  const context = await (await browsers.get(webgl)).newContext({ viewport: { width: 1100, height: 760 }, reducedMotion: "reduce", ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => /^https?:/.test(request.url()) && !request.url().startsWith(site) && faults.push(request.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await prepare?.(page);
  await page.goto(link ? `${from}#${link}` : from);
  const app = new App(page);
  if (wait) await app.ready();
  return app;
}

/** The page as a user works it. */
class App {
  constructor(page) {
    this.page = page;
  }

  ready = () => this.page.evaluate(() => flis.ready);
  status = () => this.page.evaluate(() => flis.status());
  state = () => this.page.evaluate(() => flis.getState());
  selected = async () => (await this.state()).selected;
  locate = (name) => this.page.evaluate((name) => flis.locate(name), name);
  text = (selector) => this.page.textContent(selector);
  press = (name) => this.page.getByRole("button", { name, exact: true }).click();
  waitForText = (selector, pattern) => this.page.locator(selector).filter({ hasText: pattern }).waitFor({ timeout: 90_000 });

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  async anotherTab(link) {
    const app = new App(await this.page.context().newPage());
    await app.page.goto(`${site}#${link}`);
    await app.ready();
    return app;
  }

  async follow(link) {
    await this.page.evaluate((link) => new Promise((resolve) => {
      addEventListener("hashchange", resolve, { once: true });
      location.hash = link;
    }), link);
  }

  async click(...names) {
    for (const name of names) {
      const { x, y } = await this.locate(name);
      await this.page.mouse.click(x, y);
    }
  }

  async tap(...names) {
    for (const name of names) {
      const { x, y } = await this.locate(name);
      await this.page.touchscreen.tap(x, y);
    }
  }

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Drags the mouse between two vertices or points, in one jump, as a quick hand does. */
  async drag(from, to, options) {
    const [a, b] = await Promise.all([from, to].map((end) => (typeof end === "string" ? this.locate(end) : end)));
    await this.page.mouse.move(a.x, a.y);
    await this.page.mouse.down(options);
    await this.page.mouse.move(b.x, b.y);
    await this.page.mouse.up(options);
  }

  /** Puts fingers down at the first set of points, moves them through the later sets, and lifts them. */
  async touch(...sets) {
    const session = await this.page.context().newCDPSession(this.page);
    for (const [i, points] of sets.entries()) {
      await session.send("Input.dispatchTouchEvent", { type: i ? "touchMove" : "touchStart", touchPoints: points.map((point, id) => ({ ...point, id })) });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  async showSize(size) {
    await this.page.fill("#size", String(size));
    await this.page.press("#size", "Enter");
  }

  /** Returns the pixels on the screen within a square around a vertex or point, or within a box. */
  async pixels(where, radius = 16) {
    const at = typeof where === "string" ? await this.locate(where) : where;
    const clip = at.width ? at : { x: Math.round(at.x - radius), y: Math.round(at.y - radius), width: 2 * radius, height: 2 * radius };
    return PNG.sync.read(await this.page.screenshot({ clip }));
  }

  /** Asserts that a colour comes to cover a share of the pixels there. A frame may still be on its way. */
  async sees(where, color, share = 0.1) {
    let seen = 0;
    for (let tries = 0; tries < 30 && seen < share; tries++) seen = shareOf(await this.pixels(where), colors[color]);
    assert.ok(seen >= share, `${color} covers ${seen.toFixed(4)} of ${JSON.stringify(where)}, not ${share}`);
  }
}

export function shareOf({ data }, color, tolerance = 6) {
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    if (color.every((channel, c) => Math.abs(data[i + c] - channel) <= tolerance)) count++;
  }
  return count / (data.length / 4);
}

/** Returns the share of pixels in which two pictures of one size clearly differ. */
export function difference(a, b) {
  let count = 0;
  for (let i = 0; i < a.data.length; i += 4) {
    if ([0, 1, 2].some((c) => Math.abs(a.data[i + c] - b.data[i + c]) > 40)) count++;
  }
  return count / (a.data.length / 4);
}
