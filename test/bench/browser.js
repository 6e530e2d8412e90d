// Measures the solver in Chromium, and the page's download. The argument is the native command to compare with.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { launch } from "../browser/chromium.js";
import { serve } from "../browser/server.js";

const server = await serve();
const browser = await launch();

async function median(measure) {
  return [await measure(), await measure(), await measure()].sort((a, b) => a - b)[1];
}

/** Seconds from opening a board to its proved leaf function, with the start of the workers. */
const inPage = (board, cores) => median(async () => {
  const page = await browser.newPage({ reducedMotion: "reduce" });
  await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
  await page.goto(`${server.url}#board=petersen`);
  const seconds = await page.evaluate(async (board) => {
    await flis.solve(); // loads the worker's program
    await new Promise((resolve) => setTimeout(resolve, 2000)); // the browser is still optimising the page's own
    const start = performance.now();
    flis.setState({ board });
    if (!(await flis.solve({ trees: true })).exact) throw new Error("not exact");
    return (performance.now() - start) / 1000;
  }, board);
  await page.close();
  return seconds;
});

const native = (board) => median(() => {
  const start = performance.now();
  execFileSync(process.argv[2], ["solve", "--json", "--trees", "--workers", "1", board]);
  return (performance.now() - start) / 1000;
});

const row = (work, target, measured, met) => console.log(`| ${work} | ${target} | ${measured} | ${met ? "yes" : "**no**"} |`);
const time = (seconds) => `${seconds.toFixed(2)} s`;

console.log(`\nChromium ${browser.version()}\n\n| work | target | measured | met |\n|---|---|---|---|`);
const q6 = await inPage("hypercube:6", 2);
row("Q6 with witnesses", "30 s", time(q6), q6 <= 30);
for (const [board, engine] of [["random:70,0.2,1", "search"], ["grid:4x4x4", "search"], ["grid:11x11", "width"]]) {
  const [one, base] = [await inPage(board, 1), await native(board)];
  row(`WASM against native, one core, \`${board}\` (${engine})`, "2.5×", `${(one / base).toFixed(2)}× (${time(base)} to ${time(one)})`, one / base <= 2.5);
  if (engine === "search") {
    const two = await inPage(board, 2);
    row(`two web workers against one, \`${board}\``, "1.7×", `${(one / two).toFixed(2)}× (${time(one)} to ${time(two)})`, one / two >= 1.7);
  }
}

const page = await browser.newPage({ reducedMotion: "reduce" });
await page.goto(`${server.url}#board=petersen`);
const waits = await page.evaluate(async () => {
  await flis.solve();
  const waits = [];
  for (const kind of ["square", "hex", "triangle", "cubic"].flatMap((lattice) => ["easy", "medium", "hard"].map((level) => `${lattice}-${level}`))) {
    for (let seed = 0; seed < 10; seed++) {
      const start = performance.now();
      flis.setState({ puzzle: `endless-${kind}-${seed}` });
      while (flis.status().optimum === null) await new Promise((resolve) => setTimeout(resolve, 10));
      waits.push((performance.now() - start) / 1000);
    }
  }
  return waits.sort((a, b) => a - b);
});
row(`an endless puzzle, over ${waits.length} of every lattice and level`, "2 s", `median ${time(waits[waits.length / 2])}, slowest ${time(waits.at(-1))}`, waits.at(-1) <= 2);

const program = readdirSync("dist/site").find((name) => name.startsWith("page-"));
const first = (statSync(`dist/site/${program}`).size + gzipSync(readFileSync("dist/site/index.html")).length) / 1e6;
const single = statSync("dist/flis.html").size / 1e6;
row("first download, gzipped", "4 MB", `${first.toFixed(2)} MB`, first <= 4);
row("`dist/flis.html`", "7.5 MB", `${single.toFixed(2)} MB`, single <= 7.5);

await browser.close();
server.stop();
