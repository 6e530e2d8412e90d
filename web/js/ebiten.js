// Everything that leans on the internals of ebiten v2.10.6 is in this file. Ebiten expects to own
// the page: it puts its canvas in <body>, sizes it by <body>, and asks for frames without end.

/** Keeps ebiten's canvas inside the stage, and asleep while nothing changes. */
export class EbitenStage {
  /** @type {FrameRequestCallback | null} */
  #parked = null;
  #wanted = true;
  /** @type {(() => void) | null} ebiten's resize handler, which crashes once its game has failed */
  #onResize = null;
  #originals = { requestAnimationFrame, addEventListener, ResizeObserver };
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
    // Ebiten uses what it finds under these names as it starts.
    Object.assign(window, {
      requestAnimationFrame: (/** @type {FrameRequestCallback} */ callback) => {
        this.#parked = callback;
        if (this.#wanted) this.requestFrame();
      },
      addEventListener: (/** @type {string} */ type, /** @type {() => void} */ listener) => {
        if (type === "resize") this.#onResize = listener;
      },
      ResizeObserver: undefined,
    });
  }

  /** Call it once the Go program has started, before it runs the game. */
  adoptCanvas() {
    Object.assign(window, this.#originals);
    for (const element of [document.documentElement, document.body]) element.removeAttribute("style");
    const canvas = document.querySelector("body > canvas");
    canvas?.removeAttribute("tabindex");
    if (canvas) this.#stage.append(canvas);
  }

  /** Call it after Go has been set to hear of the stage's size, so that Go hears first. */
  followSize() {
    new ResizeObserver(() => this.#onResize?.()).observe(this.#stage);
    this.#followPixelRatio();
  }

  /** Call it if the game has failed. */
  retire() {
    this.#onResize = null;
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

  /** Moving the window to another screen changes the pixel ratio, and not the stage's size. */
  #followPixelRatio() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
      this.#onResize?.();
      this.#followPixelRatio();
    }, { once: true });
  }
}
