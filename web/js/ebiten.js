// Everything that leans on the internals of ebiten v2.10.6 is in this file. Ebiten expects to own
// the page: it puts its canvas in <body>, sizes it by <body>, and asks for frames without end.

/** Keeps ebiten's canvas inside the stage, and asleep while nothing changes. */
export class EbitenStage {
  /** @type {FrameRequestCallback | null} */
  #parked = null;
  #wanted = true;
  #requestAnimationFrame = window.requestAnimationFrame;
  #stage;

  /**
   * Call it just before the Go program starts.
   * @param {HTMLElement} stage
   */
  constructor(stage) {
    this.#stage = stage;
    for (const side of /** @type {const} */ (["clientWidth", "clientHeight"])) {
      Object.defineProperty(document.body, side, { get: () => Math.max(1, Math.round(stage[side] * devicePixelRatio)) });
    }
    // Ebiten keeps the function that it finds here as it starts.
    window.requestAnimationFrame = (callback) => {
      this.#parked = callback;
      if (this.#wanted) this.requestFrame();
      return 0;
    };
  }

  /** Call it once the Go program has started, before it runs the game. */
  adoptCanvas() {
    window.requestAnimationFrame = this.#requestAnimationFrame;
    for (const element of [document.documentElement, document.body]) element.removeAttribute("style");
    const canvas = document.querySelector("body > canvas");
    canvas?.removeAttribute("tabindex");
    if (canvas) this.#stage.append(canvas);
    this.#followPixelRatio();
  }

  requestFrame() {
    const callback = this.#parked;
    this.#wanted = true;
    this.#parked = null;
    if (!callback) return;
    requestAnimationFrame((time) => {
      this.#wanted = false;
      callback(time);
    });
  }

  /** Moving the window to another screen changes the ratio without a resize event, which is all ebiten listens for. */
  #followPixelRatio() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
      dispatchEvent(new Event("resize"));
      this.#followPixelRatio();
    }, { once: true });
  }
}
