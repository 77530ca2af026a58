export function startTerrainWorker(seed: string): Worker {
  return new Worker(new URL('./terrain-worker.ts', import.meta.url), /* @vite-ignore */ { type: 'module', name: seed });
}
