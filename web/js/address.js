/** @import { Core } from "./types.js" */
import { copy } from "./clipboard.js";
import { byId } from "./dom.js";
import { recall, remember } from "./storage.js";

const memoKey = "flis.memo";
let retryTimer = 0;

/**
 * Opens the link in the address bar, now and whenever it changes.
 * @param {Core} core
 */
export function followAddress(core) {
  core.start(location.hash, recall("sessionStorage", memoKey) ?? "");
  addEventListener("hashchange", () => {
    clearTimeout(retryTimer);
    core.openLink(location.hash);
  });
  addEventListener("pagehide", () => remember("sessionStorage", memoKey, core.memo()));

  byId("copy-link").addEventListener("click", () => copy(withFragment(core.link()), "Link"));
}

/** @param {string} fragment */
export function withFragment(fragment) {
  return `${location.href.split("#")[0]}#${fragment}`;
}

/**
 * Writes the address bar. Browsers refuse that for a while if it is done too often, some by throwing and some silently.
 * @param {string} fragment
 * @param {number} [tries]
 */
export function showLink(fragment, tries = 30) {
  clearTimeout(retryTimer);
  try {
    history.replaceState(null, "", withFragment(fragment));
  } catch {
    // Tried again below.
  }
  if (location.hash !== `#${fragment}` && tries > 0) retryTimer = setTimeout(() => showLink(fragment, tries - 1), 1000);
}
