/** @import { Core } from "./types.js" */
import { all, byId, make } from "./dom.js";
import { picture } from "./pictures.js";
import { listenToPuzzles } from "./puzzles.js";

/** @type {Record<string, Record<string, string>>} the boards on each shelf, with their captions */
const gallery = {
  "Lattices and grids": {
    square: "Squares", hex: "Hexagons", triangle: "Triangles", cubic: "Cubes",
    "grid:5x5": "5×5 grid", "grid:8x8": "8×8 grid", "grid:3x3x3": "3×3×3 grid", "grid:4x4x4": "4×4×4 grid",
  },
  "Famous graphs": {
    petersen: "Petersen", heawood: "Heawood", dodecahedron: "Dodecahedron", desargues: "Desargues",
    grotzsch: "Grötzsch", "tutte-coxeter": "Tutte–Coxeter", karate: "Karate club", "hypercube:6": "6-cube",
  },
  Families: {
    "complete:7": "Complete", "cycle:10": "Cycle", "wheel:10": "Wheel", "bipartite:7x5": "Bipartite",
    "hypercube:4": "Hypercube", "binary-tree:3": "Binary tree", "tree:30,1": "Random tree", "random:20,0.2,1": "Random",
  },
};

/**
 * Wires the choosers and the help.
 * @param {Core} core
 */
export function listenToDialogs(core) {
  const boards = byId("boards", HTMLDialogElement);
  const name = byId("board-name", HTMLInputElement);

  /** @param {string} spec */
  const open = (spec) => {
    const fault = core.openBoard(spec);
    byId("board-fault").textContent = fault;
    if (!fault) boards.close();
  };

  const openPuzzles = listenToPuzzles(core);
  byId("all-puzzles").addEventListener("click", openPuzzles);
  byId("choose-board").addEventListener("click", () => {
    const { board, puzzle } = JSON.parse(core.getState());
    if (puzzle) return openPuzzles();
    name.value = board;
    byId("board-fault").replaceChildren();
    byId("gallery").replaceChildren(...Object.entries(gallery).flatMap(([title, captions]) => [
      make("h3", "", title),
      make("div", "shelf", ...Object.entries(captions).map(([spec, caption]) => {
        const button = make("button", "", picture(core, spec), caption);
        button.ariaCurrent = String(spec === name.value);
        button.addEventListener("click", () => open(spec));
        return button;
      })),
    ]));
    boards.showModal();
  });
  byId("board-form").addEventListener("submit", (event) => {
    event.preventDefault();
    open(name.value);
  });
  byId("open-help").addEventListener("click", () => byId("help", HTMLDialogElement).showModal());

  for (const button of all("[data-close]")) button.addEventListener("click", () => button.closest("dialog")?.close());
}
