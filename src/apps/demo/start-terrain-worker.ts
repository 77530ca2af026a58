export function startTerrainWorker(seed: string, land = 'landscape'): Worker {
  const name = JSON.stringify([seed, land]);
  return new Worker(new URL('./terrain-worker.ts', import.meta.url), /* @vite-ignore */ { type: 'module', name });
}
