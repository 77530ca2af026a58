import type { Commands } from '../../gpu/commands.js';
import type { DrawStage } from '../../gpu/draw-stage.js';
import { CullPhase, SCREEN_TILES, SurfaceIndex } from '../../gpu/layouts.js';
import type { Resources } from '../../gpu/shader.js';
import type { Stages } from '../../stages/index.js';
import { Kind } from '../../world/blocks.js';
import type { Vec3 } from '../../world/space.js';
import type { PropSet } from '../props/prop-set.js';
import type { Settings } from '../settings.js';
import type { Culler } from './culler.js';
import type { PassHook } from './hooks.js';
import type { Targets } from './targets.js';

const CUTOUT_KINDS = (1 << Kind.cutout) | (1 << Kind.cutoutShape);
const TRANSLUCENT_KINDS = (1 << Kind.translucent) | (1 << Kind.translucentShape);
const TILE_VERTICES = SCREEN_TILES ** 2 * 6;

interface Parts {
  commands: Commands;
  stages: Stages;
  culler: Culler;
  targets: Targets;
  resources: Resources;
  settings: Settings;
  /** A bit for each `Kind` in the scene. */
  kinds: number;
  /** Linear. */
  background: Vec3;
}

/** The passes of one frame. Each leaves itself out where it has nothing to do, and the first to use a target clears it. */
export class Frame {
  drawCalls = 0;
  /** Whether small quads are drawn by a compute pass, which cannot multisample. */
  private readonly splats: boolean;
  private readonly begun = new Set<GPUTextureView>();

  constructor(private readonly parts: Parts) {
    const { commands, targets, settings, kinds } = parts;
    if (targets.callerDepth) this.begun.add(targets.color);
    targets.reservePixelLayers((kinds & TRANSLUCENT_KINDS) !== 0);
    if (!targets.resolved) targets.clearPixelLayers(commands);
    this.splats = !targets.resolved && settings.debugView !== 'overdraw';
  }

  takeInDepth(): void {
    const { callerDepth, depth } = this.parts.targets;
    if (callerDepth) this.copyDepth(this.parts.stages.takeInDepth, callerDepth, depth);
  }

  cull(phase: number): void {
    this.parts.culler.cull(this.parts.commands, this.parts.resources, phase, this.splats);
  }

  /** Draws which quad is nearest in each pixel. */
  drawSolid(phase: number): void {
    const { stages, targets, kinds, settings } = this.parts;
    this.pass('draw-solid', this.attach(targets.quadIds, 'writes'), (pass) => {
      this.drawQuads(pass, stages.drawOpaque, phase, SurfaceIndex.opaque);
      if (kinds & CUTOUT_KINDS) this.drawQuads(pass, stages.drawCutout, phase, SurfaceIndex.cutout);
      if (this.splats && phase !== CullPhase.early) this.drawVertices(pass, stages.drawSplats, TILE_VERTICES, 1);
    });
    if (settings.debugView !== 'overdraw') return;
    this.pass('debug-view', this.attach(targets.color, 'reads'), (pass) => {
      for (const surface of Object.values(SurfaceIndex)) this.drawQuads(pass, stages.debugOverdraw, phase, surface);
    });
  }

  buildPyramid(): void {
    const { stages, commands, resources, targets } = this.parts;
    stages.buildPyramid(commands, { resources, size: targets.size });
  }

  /** Colours each pixel once: by its quad, or else by the sky. */
  shadeSolid(): void {
    const { stages, targets, settings } = this.parts;
    if (settings.debugView === 'overdraw') return;
    this.pass('shade-solid', this.attach(targets.color, 'reads'), (pass) => {
      if (settings.debugView === 'none') this.drawVertices(pass, stages.shadeSolid, TILE_VERTICES);
      else this.drawVertices(pass, stages.debugView, 3);
      if (!settings.background) this.drawVertices(pass, stages.drawSky, 3);
    });
  }

  drawProps(props: PropSet, phase: number): void {
    const { commands, resources, targets, settings } = this.parts;
    if (props.count === 0 || settings.debugView !== 'none') return;
    props.cull(commands, resources, phase);
    this.pass('draw-props', this.attach(targets.color, 'writes'), (pass) => props.draw(pass, resources));
    this.drawCalls++;
  }

  drawTranslucent(phase: number): void {
    const { commands, stages, targets, kinds, settings } = this.parts;
    if (!(kinds & TRANSLUCENT_KINDS) || settings.debugView !== 'none') return;
    targets.clearPixelLayers(commands);
    const passes = { 'sort-translucent': stages.sortTranslucent, 'draw-translucent': stages.drawTranslucent };
    for (const [name, stage] of Object.entries(passes)) {
      this.pass(name, this.attach(targets.color, 'reads'), (pass) =>
        this.drawQuads(pass, stage, phase, SurfaceIndex.translucent),
      );
    }
  }

  runHooks(hooks: Iterable<PassHook>, matrix: ArrayLike<number>, eye: Readonly<Vec3>): void {
    const { commands, targets } = this.parts;
    const { encoder } = commands;
    const beginRenderPass = (): GPURenderPassEncoder =>
      commands.beginRender('hook', this.attach(targets.color, 'writes'));
    for (const hook of hooks)
      hook({ encoder, beginRenderPass, clipFromRelative: Float32Array.from(matrix), eye, ...targets.size });
  }

  resolve(): void {
    const { color: view, resolved: resolveTarget } = this.parts.targets;
    if (resolveTarget)
      this.pass(
        'resolve',
        { colorAttachments: [{ view, resolveTarget, loadOp: 'load', storeOp: 'discard' }] },
        () => {},
      );
  }

  giveOutDepth(): void {
    const { callerDepth, depth } = this.parts.targets;
    if (callerDepth) this.copyDepth(this.parts.stages.giveOutDepth, depth, callerDepth);
  }

  private copyDepth(stage: DrawStage, sourceDepth: GPUTextureView, view: GPUTextureView): void {
    const depthStencilAttachment = {
      view,
      depthLoadOp: this.loadOp(view),
      depthClearValue: 0,
      depthStoreOp: 'store',
    } as const;
    this.pass('share-depth', { colorAttachments: [], depthStencilAttachment }, (pass) => {
      stage(pass, { ...this.parts.resources, sourceDepth });
      pass.draw(3);
    });
    this.drawCalls++;
  }

  private attach(view: GPUTextureView, depthUse: 'reads' | 'writes'): GPURenderPassDescriptor {
    const { targets, background } = this.parts;
    const clearValue = view === targets.color ? [...background, 1] : [0, 0, 0, 0];
    return {
      colorAttachments: [{ view, loadOp: this.loadOp(view), clearValue, storeOp: 'store' }],
      depthStencilAttachment:
        depthUse === 'reads'
          ? { view: targets.depth, depthReadOnly: true }
          : { view: targets.depth, depthLoadOp: this.loadOp(targets.depth), depthClearValue: 0, depthStoreOp: 'store' },
    };
  }

  private loadOp(view: GPUTextureView): GPULoadOp {
    if (this.begun.has(view)) return 'load';
    this.begun.add(view);
    return 'clear';
  }

  private pass(stage: string, attachments: GPURenderPassDescriptor, draw: (pass: GPURenderPassEncoder) => void): void {
    const pass = this.parts.commands.beginRender(stage, attachments);
    draw(pass);
    pass.end();
  }

  private drawVertices(pass: GPURenderPassEncoder, stage: DrawStage, vertexCount: number, instance = 0): void {
    stage(pass, this.parts.resources);
    pass.draw(vertexCount, 1, 0, instance);
    this.drawCalls++;
  }

  private drawQuads(pass: GPURenderPassEncoder, stage: DrawStage, phase: number, surface: number): void {
    stage(pass, this.parts.resources);
    this.parts.culler.draw(pass, phase, surface);
    this.drawCalls++;
  }
}
