// Starts `make run`'s server, runs the browser tests against it, and stops it.
// Arguments go to node --test: node test/browser/run.js test/browser/links.test.js

import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { serve } from "./server.js";

const everyFile = readdirSync("test/browser").filter((name) => name.endsWith(".test.js")).map((name) => `test/browser/${name}`);
const args = process.argv.length > 2 ? process.argv.slice(2) : everyFile;
const server = await serve();
const { status } = spawnSync(process.execPath, ["--test", "--test-concurrency=1", "--test-reporter=spec", ...args], {
  stdio: "inherit",
  env: { ...process.env, FLIS_SITE: server.url },
});
server.stop();
process.exit(status ?? 1);
