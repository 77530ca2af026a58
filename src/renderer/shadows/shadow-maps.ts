import { FULL_ROW } from '../../base/bits.js';
import { UNUSED } from '../../gpu/attachment.js';
import type { GpuContext } from '../../gpu/context.js';
import type { ResourcesOf } from '../../gpu/shader.js';
import type { StorageBuffer } from '../../gpu/storage-buffer.js';
import { createTargetView } from '../../gpu/target-views.js';
import type { Clip } from '../../lod/clip.js';
import { unite, type Vec3, type Vector } from '../../voxels/space.js';
import { CUTOUT_KINDS } from '../../world/block-types/block-type.js';
import { placedBounds } from '../../world/placed-bounds.js';
import type { World } from '../../world/world.js';
import type { QuadBatches } from '../culling/quad-batches.js';
import type { Frame } from '../frame/frame.js';
import { View } from '../frame/layouts.js';
import { describeView } from '../frame/view.js';
import type { MeshSets } from '../meshes/meshes.js';
import { QuadList } from '../meshing/layouts.js';
import type { Mesher } from '../meshing/mesher.js';
import type { PropSet } from '../props/prop-set.js';
import { MAX_DISPLACEMENT } from '../user/layouts.js';
import { CascadeLights, type Pace } from './cascade-lights.js';
import { type CascadeLight, type Placement, placeCascades, placeCover, poseOf } from './cascades.js';
import { CasterTracker, type WorldUpdate } from './caster-tracker.js';
import { CASTER_DRAW_BYTES, FIRST_CASCADE, MAP_TILES, MapJob, SHADOW_FORMAT, Shadows } from './layouts.js';
import { MeshCasters } from './mesh-casters.js';
import { outdoorsAt } from './outdoors.js';
import { type CasterChange, ShadowMap } from './shadow-map.js';
import type { ShadowStages } from './stages.js';

export interface ShadowCasters {
  world: World;
  mesher: Mesher;
  props: PropSet;
  batches: QuadBatches;
}

/** The inputs of one frame's maps, apart from the casters. */
export interface ShadowRequest {
  eye: Readonly<Vec3>;
  towardsLight: Vector;
  viewDistance: number;
  detailDistance: number;
  hasGround: boolean;
  clip: Clip;
  meshes: MeshSets;
  /** Whether stale tiles must be drawn in this frame too. */
  isExact: boolean;
  pace: Pace;
}

type CasterResources = Omit<ResourcesOf<ShadowStages>, 'mapJob' | 'casterDraws'>;

/** With more changes than this, finding their tiles would take longer than it saves. */
const MAX_CHANGES = 4096;

/** Cascaded shadow maps that are kept from frame to frame. Only the tiles that have changed are drawn again. */
export class ShadowMaps {
  /** The maps in use, and after those any spare ones. A lone cascade is drawn into the first spare one as it turns. */
  private readonly maps: ShadowMap[] = [];
  /** Undefined while shadows are off. */
  private tracker: CasterTracker | undefined;
  private readonly meshes = new MeshCasters();
  private readonly lights: CascadeLights;
  private readonly uniform: GPUBuffer;
  private readonly samplers: Record<'shadowSampler' | 'nearestSampler', GPUSampler>;
  private readonly casterDraws: StorageBuffer;
  private layers: GPUTextureView[] = [];
  /** One for each map in use. */
  private placements: Placement[] = [];
  private texture: GPUTexture | undefined;
  private view!: GPUTextureView;
  private changes: CasterChange[] | 'all' = 'all';

  constructor(
    private readonly gpu: GpuContext,
    private readonly stages: ShadowStages,
    private readonly casters: ShadowCasters,
    private readonly size: number,
  ) {
    const linear = { magFilter: 'linear', minFilter: 'linear' } as const;
    this.samplers = {
      shadowSampler: gpu.device.createSampler({ label: 'shadows', compare: 'greater-equal', ...linear }),
      nearestSampler: gpu.device.createSampler({ label: 'nearest' }),
    };
    this.lights = new CascadeLights(size);
    this.uniform = gpu.uniform('shadows', Shadows.byteSize);
    this.casterDraws = gpu.storage('scratch', 'caster draws', 2 * CASTER_DRAW_BYTES, GPUBufferUsage.INDIRECT);
    this.allocate(0);
  }

  get resources() {
    return { shadows: this.uniform, shadowMaps: this.view, ...this.samplers };
  }

  /** Whether some tiles have yet to catch up with streaming, or some cascades with the light. */
  get hasStale(): boolean {
    return this.usedMaps.some(({ hasStale }) => hasStale) || (this.placements.length > 0 && this.lights.isTrailing);
  }

  /** The distance from the camera up to which shadows follow displacements. */
  get displacedReach(): number {
    const reaches = this.usedMaps.map((map) => (map.showsDisplacement ? map.placement!.reach : 0));
    return reaches.length > 0 ? Math.max(...reaches) : Number.MAX_SAFE_INTEGER;
  }

  /** Notes which casters an update has changed. */
  follow(update: WorldUpdate, isOn: boolean): void {
    if (!isOn) return this.turnOff();
    const { mesher, props } = this.casters;
    this.tracker ??= new CasterTracker();
    const changes = this.tracker.update(update, mesher.slots.order.chunks, props.shown);
    this.invalidate(update.hasChangedAll ? 'all' : changes);
  }

  invalidate(changes: CasterChange[] | 'all'): void {
    const { changes: earlier } = this;
    const isAll = changes === 'all' || earlier === 'all' || earlier.length + changes.length > MAX_CHANGES;
    this.changes = isAll ? 'all' : [...earlier, ...changes];
  }

  /** Places the maps, and finds the tiles to draw. */
  prepare(request: ShadowRequest): void {
    const { eye, towardsLight, viewDistance, detailDistance, hasGround, clip, meshes, isExact, pace } = request;
    if (!this.tracker) return;
    this.invalidate(this.meshes.update(meshes));
    const { changes, tracker, lights } = this;
    lights.follow(towardsLight, this.placements.slice(FIRST_CASCADE), pace);
    const bounds = this.meshes.bounds ? unite(tracker.bounds, this.meshes.bounds) : tracker.bounds;
    const cascadesFor = (lightOf: (cascade: number) => CascadeLight): Placement[] =>
      bounds ? placeCascades(eye, lightOf, bounds, viewDistance) : [];
    const placements = bounds ? [placeCover(eye), ...cascadesFor((cascade) => lights.get(cascade))] : [];
    const upcoming = lights.upcoming && cascadesFor(() => lights.upcoming!).at(0);
    const layerCount = placements.length + (upcoming ? 1 : 0);
    if (layerCount > this.layers.length) this.allocate(layerCount);
    this.takeHalfDrawnMap(placements);
    this.placements = placements;
    this.changes = [];

    const isStreaming = changes !== 'all' && changes.some(({ cellSize }) => cellSize);
    this.maps.forEach((map, index) => {
      if (changes === 'all' || !placements[index]) map.placement = undefined;
      if (!placements[index]) return;
      map.place(placements[index]);
      for (const change of changes === 'all' ? [] : changes) map.invalidate(change);
      if (isExact || !isStreaming) map.catchUp();
    });
    if (upcoming) this.maps[placements.length].placeHalf(upcoming);

    const values = {
      cascadeCount: Math.max(0, placements.length - FIRST_CASCADE),
      outdoors: outdoorsAt(this.casters.world, eye, clip),
      detailDistance,
      groundHeight: hasGround ? (placedBounds(this.casters.world)?.min[1] ?? 0) - eye[1] : 0,
      mapSize: this.size,
      maps: this.usedMaps.map((map) => map.describe(eye)),
    };
    this.gpu.device.queue.writeBuffer(this.uniform, 0, Shadows.encode([values]));
  }

  draw(frame: Frame, resources: CasterResources): void {
    for (const map of this.maps) if (map.placement && map.dirty.some(Boolean)) this.drawMap(frame, resources, map);
  }

  drawGround(frame: Frame, resources: CasterResources): void {
    if (!frame.settings.ground || frame.settings.debugView !== 'none' || this.placements.length === 0) return;
    frame.pass('draw-ground', frame.targets.color, 'reads', (pass) => {
      this.stages.drawGround.bind(pass, resources);
      frame.drawVertices(pass, 3);
    });
  }

  private get usedMaps(): ShadowMap[] {
    return this.maps.slice(0, this.placements.length);
  }

  /** Swaps in the spare map, if the last frame has begun to draw the first cascade's new placement there. */
  private takeHalfDrawnMap(placements: Placement[]): void {
    const { maps } = this;
    const spare = this.placements.length;
    if (!maps[spare]?.placement) return;
    maps[spare].catchUp();
    if (maps[spare].isAt(placements[FIRST_CASCADE]))
      [maps[FIRST_CASCADE], maps[spare]] = [maps[spare], maps[FIRST_CASCADE]];
  }

  private drawMap(frame: Frame, shared: CasterResources, map: ShadowMap): void {
    const { stages, casterDraws, size } = this;
    const { mesher, props, batches } = this.casters;
    const { commands } = frame;
    const { layer } = map;
    const isCover = layer < FIRST_CASCADE;
    const hasProps = props.count > 0 && !isCover;
    const resources = { ...shared, ...map.resources, casterDraws };
    const displacement = map.showsDisplacement ? MAX_DISPLACEMENT : 0;
    const view = {
      ...describeView(poseOf(map.placement!), { width: size, height: size }, 0),
      anisotropy: 1,
      displacement,
    };
    this.gpu.device.queue.writeBuffer(map.resources.view, 0, View.encode([view]));
    this.gpu.device.queue.writeBuffer(
      map.resources.mapJob,
      0,
      MapJob.encode([{ dirtyTiles: map.dirty, isCover: Number(isCover) }]),
    );

    commands.encoder.clearBuffer(casterDraws.buffer);
    stages.cullCasters.run(commands, resources, {
      entry: 'main',
      workgroups: [Math.floor(mesher.pool.capacity / 64) + 1],
    });
    if (hasProps) {
      props.resetDraw(commands);
      stages.cullProps.run(commands, resources, { entry: 'main', workgroups: [Math.ceil(props.count / 64)] });
    }

    const isWhole = map.dirty.every((tiles) => tiles === (FULL_ROW | 0));
    const pass = commands.beginRender('draw-shadows', {
      colorAttachments: [],
      depthStencilAttachment: {
        view: this.layers[layer],
        depthLoadOp: isWhole ? 'clear' : 'load',
        depthClearValue: 0,
        depthStoreOp: 'store',
      },
    });
    if (!isWhole) {
      stages.clearTiles.bind(pass, resources);
      frame.drawVertices(pass, MAP_TILES ** 2 * 6);
    }
    // Where a quad reaches outside the dirty tiles, it only writes the depth that is there already.
    stages.drawOpaque.bind(pass, resources);
    batches.draw(frame, pass, casterDraws.buffer, QuadList.opaque * CASTER_DRAW_BYTES);
    if (mesher.kinds & CUTOUT_KINDS && !isCover) {
      stages.drawCutout.bind(pass, resources);
      batches.draw(frame, pass, casterDraws.buffer, QuadList.cutout * CASTER_DRAW_BYTES);
    }
    if (hasProps) {
      stages.drawProps.bind(pass, resources);
      props.drawBoxes(frame, pass);
    }
    if (!isCover) this.meshes.draw(pass, map, size);
    pass.end();
    map.markDrawn();
  }

  /** Frees the maps. Shading takes a uniform of zeros to mean that there are no cascades. */
  private turnOff(): void {
    if (!this.tracker) return;
    this.tracker = undefined;
    this.changes = 'all';
    this.placements = [];
    this.allocate(0);
    this.gpu.device.queue.writeBuffer(this.uniform, 0, new Uint8Array(Shadows.byteSize));
  }

  private allocate(layerCount: number): void {
    this.gpu.memory.free(this.texture);
    const texture = (this.texture = this.gpu.memory.texture('targets', {
      label: 'shadow maps',
      size: layerCount > 0 ? [this.size, this.size, layerCount] : UNUSED,
      format: SHADOW_FORMAT,
      usage: GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING,
    }));
    this.view = createTargetView(texture, { label: 'shadow maps', dimension: '2d-array' });
    this.layers = Array.from({ length: layerCount }, (_, baseArrayLayer) =>
      createTargetView(texture, { label: 'shadow map', dimension: '2d', baseArrayLayer, arrayLayerCount: 1 }),
    );
    this.maps.sort((a, b) => a.layer - b.layer);
    while (this.maps.length < layerCount) this.maps.push(new ShadowMap(this.gpu, this.size, this.maps.length));
    for (const map of this.maps) map.placement = undefined;
  }
}
