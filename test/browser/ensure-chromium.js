// Makes sure that the browser tests have a browser: finds one, installs one, or says how to.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findChromium } from "./chromium.js";

const run = (command, ...args) => spawnSync(command, args, { stdio: "inherit" }).status === 0;

if (!findChromium() && !process.env.CHROMIUM) {
  console.log("No Chromium or Chrome was found. Installing Chromium.");
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version") && run("apt-get", "update")) {
    run("apt-get", "install", "--yes", "chromium");
  }
  if (!findChromium()) run("npx", "playwright-core", "install", "--no-shell", "chromium");
}

if (!findChromium()) {
  console.error(`The browser tests need Chromium or Chrome. Install one, and run make test again:
  Debian:   sudo apt-get install chromium
  macOS:    brew install --cask google-chrome
  anywhere: npx playwright-core install chromium
If it is in an unusual place: CHROMIUM=/path/to/chrome make test`);
  process.exit(1);
}
