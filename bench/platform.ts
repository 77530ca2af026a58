/** What the parts need from the place where they run. `browser-platform.ts` or `node/platform.ts` fills it in. */
export const platform = {} as {
  name: string;
  requestAdapter(): Promise<GPUAdapter>;
  createCanvas(size: number[]): HTMLCanvasElement | OffscreenCanvas;
  /** A worker that serves the demo's riverlands. */
  startTerrainWorker(): Worker;
  /** Makes the run fail, without stopping it. */
  reportError(error: Error): void;
};
