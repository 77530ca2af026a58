import { World } from 'voxelight';
import { openSave } from 'voxelight/minecraft';
import { drawFrame, type Findings, openRenderer, statsAtRest } from '../rig.js';

export interface RegionFile {
  x: number;
  z: number;
  base64: string;
}

/** in-browser.ts defines these, so only `npm run bench` has these parts. */
declare const readRegions: (() => Promise<RegionFile[]>) | undefined;
declare const regionReadInNode: () => Promise<Findings>;

const MIB = 2 ** 20;

export async function sampleRegions(): Promise<RegionFile[]> {
  const regions = typeof readRegions === 'undefined' ? undefined : await readRegions();
  if (regions?.length === 0)
    console.log('It is left out. Set VOXELIGHT_REGIONS to the folder "region" of a 1.18 save.');
  return regions ?? [];
}

export async function regionRead(): Promise<Findings> {
  return (await sampleRegions()).length > 0 ? regionReadInNode() : { figures: {} };
}

/** A save of some copies of the sample, side by side around the first. */
export function tiled(regions: { x: number; z: number; blob: Blob }[], copies: number): Map<string, Blob> {
  const across = Math.ceil(Math.sqrt(copies));
  const spanOf = (axis: 'x' | 'z'): number =>
    1 + Math.max(...regions.map((region) => region[axis])) - Math.min(...regions.map((region) => region[axis]));
  const offsetOf = (index: number): number => (index % 2 ? (index + 1) / 2 : -index / 2);
  const files = Array.from({ length: copies }, (_, copy) =>
    regions.map(
      ({ x, z, blob }) =>
        [
          `region/r.${x + offsetOf(copy % across) * spanOf('x')}.${z + offsetOf(Math.floor(copy / across)) * spanOf('z')}.mca`,
          blob,
        ] as const,
    ),
  );
  return new Map(files.flat());
}

/** Times the first frame with land in it, and the settled frame. The renderer already exists, as in the demo. */
async function visit(files: Map<string, Blob>): Promise<Record<string, number>> {
  const renderer = await openRenderer(new World(), {
    detailDistance: 192,
    viewDistance: 16_384,
    background: null,
    fog: true,
  });
  const start = performance.now();
  await (await openSave(files)).attach(renderer.world);
  renderer.camera.lookAt([36, 110, 52], [0, 76, 0]);
  while ((await renderer.stats()).quadsDrawn === 0) await drawFrame(renderer);
  const firstPictureMs = performance.now() - start;
  await renderer.settled();
  const settledMs = performance.now() - start;
  const { gpuBytes } = await statsAtRest(renderer);
  const { bytes } = await (
    performance as unknown as { measureUserAgentSpecificMemory(): Promise<{ bytes: number }> }
  ).measureUserAgentSpecificMemory();
  renderer.destroy();
  renderer.world.setSource(null);
  return { firstPictureMs, settledMs, gpuMiB: gpuBytes.total / MIB, pageAndWorkersMiB: bytes / MIB };
}

export async function sampleBlobs(): Promise<{ x: number; z: number; blob: Blob }[]> {
  return (await sampleRegions()).map(({ x, z, base64 }) => ({
    x,
    z,
    blob: new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]),
  }));
}

export async function saves(): Promise<Findings> {
  const regions = await sampleBlobs();
  const figures: Findings['figures'] = {};
  // The first visit compiles the shaders, and does not count.
  for (const copies of regions.length > 0 ? [1, 1, 10, 100] : []) {
    for (const [name, value] of Object.entries(await visit(tiled(regions, copies))))
      figures[`times${copies}.${name}`] = value;
  }
  return { figures };
}
