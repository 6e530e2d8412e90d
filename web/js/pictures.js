/** @import { Core, Item } from "./types.js" */
import { make } from "./dom.js";

/**
 * Returns a small picture of a board.
 * @param {Core} core
 * @param {string} board
 * @param {boolean} [asTree] draws all its cells as chosen
 */
export function picture(core, board, asTree = false) {
  const element = make("span", "picture");
  element.innerHTML = core.thumbnail(board, asTree);
  element.ariaHidden = "true";
  return element;
}

/**
 * Returns a row of three stars.
 * @param {number} earned
 */
export function stars(earned) {
  const row = make("span", "stars");
  row.role = "img";
  row.ariaLabel = `${earned} of 3 stars`;
  row.innerHTML = [1, 2, 3].map((star) => `<svg class="${star <= earned ? "earned" : ""}"><use href="#star"/></svg>`).join("");
  return row;
}

/**
 * Returns a button that opens a puzzle.
 * @param {Core} core
 * @param {Item} item
 */
export function puzzleButton(core, item) {
  const face = item.picture ? picture(core, item.picture) : make("span", "picture", item.text ?? "");
  const button = make("button", "", face, make("span", "caption", item.caption));
  if (item.stars >= 0) button.append(stars(item.stars));
  button.ariaCurrent = String(item.current);
  button.title = item.caption;
  button.dataset.puzzle = item.id;
  return button;
}
