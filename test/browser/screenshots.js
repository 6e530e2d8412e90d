// Retakes the pictures in docs/images from dist/flis.html.

import { pathToFileURL } from "node:url";
import { launch } from "./chromium.js";

const block = (columns, rows) => Array.from({ length: columns * rows }, (_, i) => `${i % columns},${Math.floor(i / columns) - ((i % columns) >> 1)}`);
const phone = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };

const pictures = {
  cubic: { link: "board=cubic", size: 69 },
  square: { link: "board=square", size: 37 },
  hex: { link: `board=hex&region=${block(9, 6).join(";")}`, size: 28 },
  triangle: { link: "board=triangle", size: 16, colorScheme: "dark" },
  karate: { link: "board=karate", size: 21 },
  hypercube: { link: "board=hypercube:6", size: 13, colorScheme: "dark" },
  play: { link: "puzzle=square-07&selected=2,2;3,2;4,2;3,3;3,4;2,4;4,4;5,4;2,5" },
  phone: { link: "board=petersen", size: 6, ...phone },
};

const browser = await launch();
for (const [name, { link, size, ...options }] of Object.entries(pictures)) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, reducedMotion: "reduce", ...options });
  await page.goto(`${pathToFileURL("dist/flis.html")}#${link}`);
  await page.evaluate(() => flis.solve().catch(() => "a whole lattice needs no solving"));
  if (size) {
    await page.fill("#size", String(size));
    await page.press("#size", "Enter");
  }
  await page.evaluate(() => {
    document.activeElement.blur();
    scrollTo(0, 0);
  });
  await page.waitForTimeout(2500);
  await page.screenshot({ path: `docs/images/${name}.png` });
  await page.close();
}
await browser.close();
