import type { GpuContext } from '../../gpu/context.js';
import type { Size } from '../../gpu/draw-stage.js';
import { compileAll, pipelinesOf } from '../../gpu/pipeline.js';
import { roundUp } from '../../gpu/struct.js';
import { type Vec3, vec3 } from '../../voxels/space.js';
import { placedBounds } from '../../world/placed-bounds.js';
import type { World } from '../../world/world.js';
import type { Frame } from '../frame/frame.js';
import { clipOf } from '../frame/settings.js';
import type { GpuWorld } from '../gpu-world/gpu-world.js';
import type { AtmosphereValues } from '../shading/atmosphere.js';
import { clamp } from '../shading/palettes.js';
import { Bounce, BUCKETS_PER_ROW, NearLamps as NearLampsUniform } from './layouts.js';
import { NearLamps } from './near-lamps.js';
import { PatchTable, type RoundResources } from './patch-table.js';
import type { BounceStages } from './stages.js';
import { TracedChunks } from './traced-chunks.js';

/** The inputs of one frame's bounce light. */
export interface BounceRequest {
  eye: Readonly<Vec3>;
  atmosphere: AtmosphereValues;
  /** The distance at which the far rings start. */
  detailDistance: number;
  /** The rest is as in `FrameRequest`. */
  meshes: { size: number };
  stillSample: number | undefined;
  deltaSeconds: number | undefined;
  novelty: { isAny: boolean; hasEdits: boolean; hasNewMaterials: boolean };
}

type FrameResources = Omit<RoundResources, 'bounce' | 'nearLamps' | 'octree' | 'index' | 'brickJobs' | 'tracedVoxels'>;

/** A frame has one round, and a still picture has several larger ones. The budget is in samples for each pixel. */
const PACES = {
  moving: { rounds: 1, budget: 1 / 12, maxSamplesPerPatch: 16, minUpdates: 44, relayRounds: [0, 0] },
  still: { rounds: 20, budget: 1 / 4, maxSamplesPerPatch: 32, minUpdates: 4, relayRounds: [3, 11] },
};
/** The samples of a round lie between these. */
const [MIN_SAMPLES, MAX_SAMPLES] = [2 ** 13, 2 ** 18];
/** The table has this many buckets for each patch of the largest size that would fit on the screen, up to a limit. */
const [BUCKETS_PER_PATCH, MAX_BUCKETS] = [8, 160 * BUCKETS_PER_ROW];
/** The frames that are drawn after the last change. */
const SETTLING_FRAMES = 56;
/** Outdoors, light bounces little, so a new patch is done after a few rounds unless the light has just changed. */
const OUTDOOR_UPDATES = 5;
/** A camera that goes this far in one frame is in a new place, where traced light fades in between these frames. */
const [JUMP_BLOCKS, FADE_FRAMES] = [16, [3, 15]];
const REQUEST_STRIDE = 4;
/** The sun and the sky count as changed once they have moved by this fraction. */
const NOTICEABLE = 0.02;
/** Chunks that stream in beyond this fraction of the reach change too little to start the patches again. */
const NEAR_SHARE = 0.5;

/** A larger picture has more patches, and larger ones. */
function patchPixelsFor({ width, height }: Size): number {
  return 0.8 * (width * height) ** 0.25;
}

function samplesFor({ width, height }: Size, budget: number): number {
  return Math.min(MAX_SAMPLES, Math.max(MIN_SAMPLES, Math.round(width * height * budget)));
}

/** Light that bounces, traced into a cache of patches which builds up over frames. */
export class BounceLight {
  private readonly uniforms: Record<'bounce' | 'nearLamps', GPUBuffer>;
  private readonly lamps: NearLamps;
  private table: PatchTable;
  /** Undefined while bounce light is off. */
  private chunks: TracedChunks | undefined;
  /** The daylight that the patches were last started for. */
  private daylight: number[] = [];
  private settlingLeft = 0;
  private framesSinceChange = Infinity;
  private framesInPlace = 0;
  private lastEye: Readonly<Vec3> = [0, 0, 0];
  private compiling: Promise<void> | undefined;
  /** Whether the last frame went without bounce light, as its stages were not compiled yet. */
  private isWaiting = false;
  /** What this frame has to do. */
  private pace: keyof typeof PACES | undefined;

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: BounceStages,
    private readonly world: World,
    private readonly gpuWorld: GpuWorld,
  ) {
    this.uniforms = {
      bounce: gpu.uniform('bounce', Bounce.byteSize),
      nearLamps: gpu.uniform('near lamps', NearLampsUniform.byteSize),
    };
    this.lamps = new NearLamps(world);
    this.table = new PatchTable(gpu, stages, 0, 0);
  }

  get resources() {
    const { patchKeys, patchCorners } = this.table.resources;
    return { bounce: this.uniforms.bounce, patchKeys, patchCorners };
  }

  get isSettling(): boolean {
    return this.settlingLeft > 0;
  }

  /** Starts compiling the stages. Under `start()`, frames keep to the flood fill until those are ready. */
  warmUp(): void {
    if (this.compiling) return;
    this.compiling = compileAll(pipelinesOf(this.stages)).catch(this.gpu.report);
    this.gpu.later(this.compiling, () => (this.settlingLeft = Math.max(this.settlingLeft, this.isWaiting ? 1 : 0)));
  }

  /** Call it before the frame's passes. */
  prepare({ commands, settings, targets: { size } }: Frame, request: BounceRequest): void {
    const { eye, stillSample, novelty } = request;
    this.pace = undefined;
    const isWanted = settings.bounceLight && settings.debugView === 'none';
    this.isWaiting = isWanted && request.deltaSeconds !== undefined && !this.isCompiled;
    if (!isWanted || this.isWaiting) return this.turnOff();
    // The later samples of a still picture take the light that its first one has found.
    if (stillSample) return;
    const isNewTable = this.fitTable(size);
    const chunks = (this.chunks ??= new TracedChunks(this.gpu, this.stages, this.gpuWorld));
    const nearestChange = chunks.update(commands, eye);
    const reach = Math.min(chunks.reach, request.detailDistance);
    if (novelty.hasNewMaterials) this.lamps.forget();
    const hasNewLamps =
      this.lamps.update(chunks.chunks, eye, clipOf(settings)) || novelty.hasEdits || novelty.hasNewMaterials;
    const hasNewDaylight = this.followDaylight(request.atmosphere, settings.ground);

    const isStill = stillSample !== undefined;
    this.settlingLeft = isStill ? 0 : novelty.isAny || isNewTable ? SETTLING_FRAMES : this.settlingLeft - 1;
    this.pace = isStill ? 'still' : this.settlingLeft >= 0 ? 'moving' : undefined;
    const groundHeight = settings.ground ? placedBounds(this.world)?.min[1] : undefined;
    const cell = eye.map(Math.floor);
    const hasChanged = !isStill && (hasNewLamps || hasNewDaylight || nearestChange < reach * NEAR_SHARE);
    this.framesSinceChange = hasChanged ? 0 : isStill ? Infinity : this.framesSinceChange + 1;
    const values = {
      ...this.describePace(size),
      fadeIn: this.fadeIn(eye, isNewTable, isStill),
      reach,
      lampReach: this.lamps.reach,
      hasChanged: Number(hasChanged),
      hasNewLamps: Number(hasNewLamps),
      lampCount: this.lamps.lamps.length,
      hasMeshes: Number(request.meshes.size > 0),
      hasGlass: Number(chunks.hasGlass),
      hasGround: Number(groundHeight !== undefined),
      groundHeight: (groundHeight ?? 0) - cell[1],
    };
    this.gpu.device.queue.writeBuffer(this.uniforms.bounce, 0, Bounce.encode([values]));
    this.uploadLamps(cell);
  }

  /** Call it once the visibility buffer and the shadow maps are drawn. */
  trace({ commands, targets: { size } }: Frame, frameResources: FrameResources): void {
    const { table, pace, chunks } = this;
    if (!pace || !chunks) return;
    const { voxels: tracedVoxels, ...ofChunks } = chunks.resources;
    const resources = { ...frameResources, ...this.uniforms, ...ofChunks, tracedVoxels };
    if (pace === 'still') table.clear(commands, resources);
    // The first round asks twice, so that a new patch is lit in the frame in which it comes into view. In a still picture,
    // every pixel asks then.
    const firstStride = pace === 'still' ? 1 : REQUEST_STRIDE;
    table.request(commands, resources, size, firstStride);
    for (let round = 0; round < PACES[pace].rounds; round++) {
      table.admit(commands, resources);
      table.request(commands, resources, size, round === 0 ? firstStride : REQUEST_STRIDE);
      table.trace(commands, resources);
    }
    table.publish(commands, resources);
  }

  private get isCompiled(): boolean {
    return pipelinesOf(this.stages).every((pipeline) => pipeline.isCompiled);
  }

  /** The part of the uniform that says how much a round traces. */
  private describePace(size: Size) {
    const { budget, maxSamplesPerPatch, minUpdates, relayRounds } = PACES[this.pace ?? 'moving'];
    const outdoorUpdates = this.framesSinceChange < minUpdates ? minUpdates : Math.min(minUpdates, OUTDOOR_UPDATES);
    return {
      patchPixels: patchPixelsFor(size),
      bucketCount: this.table.bucketCount,
      sampleBudget: samplesFor(size, budget),
      maxSamplesPerPatch,
      minUpdates: [minUpdates, outdoorUpdates],
      relayRounds,
    };
  }

  /** The first rounds in a new place are blotchy and lack most bounces, so the flood fill stands in for them. */
  private fadeIn(eye: Readonly<Vec3>, isNewTable: boolean, isStill: boolean): number {
    const hasJumped = Math.hypot(...vec3((axis) => eye[axis] - this.lastEye[axis])) > JUMP_BLOCKS;
    this.framesInPlace = isStill ? Infinity : isNewTable || hasJumped ? 0 : this.framesInPlace + 1;
    this.lastEye = [...eye];
    return clamp((this.framesInPlace - FADE_FRAMES[0]) / (FADE_FRAMES[1] - FADE_FRAMES[0]));
  }

  private uploadLamps(cameraCell: number[]): void {
    const lamps = this.lamps.lamps.map((lamp) => ({
      isMoving: 0,
      ...lamp,
      center: vec3((axis) => lamp.center[axis] - cameraCell[axis]),
    }));
    this.gpu.device.queue.writeBuffer(this.uniforms.nearLamps, 0, NearLampsUniform.encode([{ lamps }]));
  }

  /** Returns whether the table is a new one. */
  private fitTable(size: Size): boolean {
    const patchCount = (size.width * size.height) / patchPixelsFor(size) ** 2;
    const bucketCount = Math.min(MAX_BUCKETS, roundUp(patchCount * BUCKETS_PER_PATCH, 8 * BUCKETS_PER_ROW));
    const maxSamples = samplesFor(size, PACES.still.budget);
    if (bucketCount === this.table.bucketCount && maxSamples <= this.table.maxSamples) return false;
    this.table.destroy();
    this.table = new PatchTable(this.gpu, this.stages, bucketCount, maxSamples);
    return true;
  }

  /** Returns whether the daylight has changed enough for the patches to follow. */
  private followDaylight(atmosphere: AtmosphereValues, hasGround: boolean): boolean {
    const { lightDirection, directLight, ambientLight } = atmosphere;
    const logarithms = [...Array.from(directLight), ...Array.from(ambientLight)].map((light) => Math.log(light + 0.01));
    const now = [...Array.from(lightDirection), ...logarithms, Number(hasGround)];
    if (now.every((value, index) => Math.abs(value - this.daylight[index]) < NOTICEABLE)) return false;
    this.daylight = now;
    return true;
  }

  private turnOff(): void {
    this.settlingLeft = 0;
    if (!this.chunks) return;
    this.chunks.destroy();
    this.chunks = undefined;
    this.table.destroy();
    this.table = new PatchTable(this.gpu, this.stages, 0, 0);
    this.gpu.device.queue.writeBuffer(this.uniforms.bounce, 0, new Uint8Array(Bounce.byteSize));
  }
}
