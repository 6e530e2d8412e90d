/** The Go program, as internal/page/functions.go exports it. A returned fault is a sentence, or "" for none. */
export interface Core {
  start(fragment: string, memo: string): void;
  openLink(fragment: string): void;
  openBoard(spec: string): string;
  openPuzzle(id: string): void;
  setGoal(size: number): void;
  importProgress(text: string): string;
  syncProgress(): void;
  setState(json: string): string;
  act(action: string): boolean;
  key(key: string, shift: boolean): boolean;
  /** Returns whether the pointer rests on something that a click would change. */
  pointer(phase: string, id: number, x: number, y: number, touch: boolean, alternate: boolean): boolean;
  wheel(x: number, y: number, pixels: number): void;
  rest(): void;
  showOptimal(size: number): void;
  dragChart(x: number, release: boolean): void;
  solve(options: string, done: (json: string, fault: string) => void): void;
  resize(stageWidth: number, stageHeight: number, chartWidth: number, chartHeight: number): void;
  setAppearance(dark: boolean, animated: boolean): void;
  workerMessage(worker: number, message: string): void;
  workerFailed(worker: number, reason: string): void;

  getState(): string;
  link(): string;
  status(): string;
  memo(): string;
  locate(name: string): { x: number; y: number; fault: string };
  sceneSVG(): string;
  thumbnail(spec: string, asTree: boolean): string;
  catalog(kind: string, seed: string): string;
  puzzleLink(): string;
  result(): string;
  exportProgress(): string;
}

/** What the Go program may ask of the browser. */
export interface Host {
  cores: number;
  connect(core: Core): void;
  requestFrame(): void;
  drawn(): void;
  useSVG(reason: string): void;
  showPanel(json: string): void;
  showChart(svg: string): void;
  showLink(fragment: string): void;
  recall(key: string): string | null;
  remember(key: string, value: string): boolean;
  startWorker(worker: number, job: string): void;
  sendToWorker(worker: number, message: string): void;
  terminateWorker(worker: number): void;
}

/** The parts of a tab's Panel that JavaScript reads by name. The optional ones are those of one tab. */
export interface Panel {
  title: string;
  size: { value: string };
  tone: string;
  tool: string;
  source: { url?: string };
  flags: Record<string, boolean>;

  showSize?: number;
  solver?: { progress: number; action: string };

  goal?: string;
  note?: string;
  stars?: number;
  goalSize?: number;
  today?: string;
  chapter?: Item[] | null;
  gallery?: string[] | null;
}

/** A row of the puzzle chooser, from internal/play. */
export interface Shelf {
  title: string;
  items: Item[];
}

export interface Item {
  id: string;
  caption: string;
  picture?: string;
  text?: string;
  stars: number;
  current: boolean;
}

/** A gzipped WebAssembly program, as cmd/site lists it. */
export interface Asset {
  url: string;
  bytes: number;
}

declare global {
  /** From Go's wasm_exec.js. */
  class Go {
    importObject: WebAssembly.Imports;
    run(instance: WebAssembly.Instance): Promise<void>;
  }
  /** Written into the page by cmd/site. */
  const flisAssets: { page: Asset; solver: Asset; workerSource: string };
}
