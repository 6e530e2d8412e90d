/** @import { Core, Shelf } from "./types.js" */
import { withFragment } from "./address.js";
import { copy } from "./clipboard.js";
import { all, byId, make } from "./dom.js";
import { puzzleButton } from "./pictures.js";

/**
 * Wires the puzzle chooser, and the Play tab's buttons that need the browser.
 * @param {Core} core
 * @returns {() => void} opens the chooser
 */
export function listenToPuzzles(core) {
  const dialog = byId("puzzles", HTMLDialogElement);
  const seed = byId("seed", HTMLInputElement);
  const date = byId("date", HTMLInputElement);
  let kind = "campaign";

  /** @param {string} id */
  const open = (id) => {
    dialog.close();
    scrollTo(0, 0);
    if (id.startsWith("make-")) core.act(id);
    else core.openPuzzle(id);
  };
  document.addEventListener("click", ({ target }) => {
    const id = target instanceof Element && target.closest("[data-puzzle]")?.getAttribute("data-puzzle");
    if (id) open(id);
  });

  const fill = () => {
    for (const tab of all("[data-kind]")) tab.ariaPressed = String(tab.dataset.kind === kind);
    for (const part of all("[data-for-kind]")) part.hidden = part.dataset.forKind !== kind;
    /** @type {Shelf[]} */
    const shelves = JSON.parse(core.catalog(kind, seed.value));
    byId("shelves").replaceChildren(...shelves.flatMap(({ title, items }) => [
      make("h3", "", title),
      make("div", "shelf", ...items.map((item) => puzzleButton(core, item))),
    ]));
  };

  for (const tab of all("[data-kind]")) {
    tab.addEventListener("click", () => {
      kind = tab.dataset.kind ?? kind;
      fill();
      dialog.scrollTop = 0;
    });
  }
  seed.addEventListener("input", () => {
    seed.value = seed.value.replace(/\D/g, "");
    fill();
  });
  byId("archive").addEventListener("submit", (event) => {
    event.preventDefault();
    open(`daily-${date.value}`);
  });

  const goal = byId("goal-size", HTMLInputElement);
  goal.addEventListener("change", () => core.setGoal(Number.isSafeInteger(goal.valueAsNumber) ? goal.valueAsNumber : 0));
  byId("copy-puzzle").addEventListener("click", () => copy(withFragment(core.puzzleLink()), "Puzzle link"));
  byId("copy-result").addEventListener("click", () => copy(`${core.result()}\n${withFragment(core.puzzleLink())}`, "Result"));
  listenToProgress(core, fill);

  return () => {
    const now = new Date();
    date.value = date.max = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
    seed.value = String(Math.floor(Math.random() * 100_000));
    byId("import-report").replaceChildren();
    fill();
    dialog.showModal();
    dialog.querySelector("[aria-current=true]")?.scrollIntoView({ block: "center" });
  };
}

/**
 * @param {Core} core
 * @param {() => void} refresh
 */
function listenToProgress(core, refresh) {
  addEventListener("storage", () => core.syncProgress());

  byId("export").addEventListener("click", () => {
    const href = URL.createObjectURL(new Blob([core.exportProgress()], { type: "application/json" }));
    Object.assign(document.createElement("a"), { href, download: "fully-leafed-progress.json" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });

  const picker = byId("import-file", HTMLInputElement);
  byId("import").addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    const largest = 8 << 20;
    const text = await picker.files?.[0]?.slice(0, largest).text();
    picker.value = "";
    if (text === undefined) return;
    byId("import-report").textContent = core.importProgress(text) || "Imported, and added to the progress you had.";
    refresh();
  });
}
