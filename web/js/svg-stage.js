/** @import { Core } from "./types.js" */

/** Draws the board as SVG, for a browser without WebGL2. */
export class SVGStage {
  #pending = false;
  #draw;

  /**
   * @param {HTMLElement} stage
   * @param {Core} core
   */
  constructor(stage, core) {
    this.#draw = () => {
      this.#pending = false;
      stage.innerHTML = core.sceneSVG();
    };
    this.#draw();
  }

  requestFrame() {
    if (!this.#pending) requestAnimationFrame(this.#draw);
    this.#pending = true;
  }
}
