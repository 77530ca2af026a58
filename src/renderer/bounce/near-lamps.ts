import { getOrMake } from '../../base/get-or-make.js';
import { type Clip, cutChunk, isWithin } from '../../lod/clip.js';
import { distanceTo } from '../../lod/node.js';
import { type Bounds, boundsOfPoints, cornersOf, unite, type Vec3, vec3 } from '../../voxels/space.js';
import type { Model } from '../../world/model.js';
import type { World } from '../../world/world.js';
import type { StoredChunk } from '../chunks/chunk-store.js';
import { areaOf, boxOf, isFiniteLamp, type Lamp, lampOfLight, lampsInChunk } from '../tracing/lamps.js';
import { MAX_NEAR_LAMPS } from './layouts.js';

/** Like glowing cubes are merged into boxes, within bricks of this side. So a lake of lava takes few lamps. */
const BRICK_SIDE = 8;
/** A model's glowing cells become one lamp for each part of this many along a side. */
const MODEL_PARTS = 2;
/** A point has all the lamps that matter to it if the list reaches this many blocks beyond it. */
const LAMP_MARGIN = 8;

function boundsOf({ center, half }: Lamp): Bounds {
  return { min: vec3((axis) => center[axis] - half[axis]), max: vec3((axis) => center[axis] + half[axis]) };
}

function groupsOf(lamps: Lamp[], keyOf: (lamp: Lamp) => unknown[]): Lamp[][] {
  const groups = new Map<string, Lamp[]>();
  for (const lamp of lamps) getOrMake(groups, keyOf(lamp).join(), () => []).push(lamp);
  return [...groups.values()];
}

/** Joins the boxes that have the same cross-section and touch along an axis. */
function joinAlong(lamps: Lamp[], axis: number): Lamp[] {
  const rowOf = ({ center, light, half }: Lamp): unknown[] => [
    center.with(axis, Math.floor(center[axis] / BRICK_SIDE)),
    half.with(axis, 0),
    light,
  ];
  return groupsOf(lamps, rowOf).flatMap((row) => {
    const joined: Lamp[] = [];
    for (const lamp of row.sort((a, b) => a.center[axis] - b.center[axis])) {
      const last = joined.at(-1);
      if (last && boundsOf(last).max[axis] === boundsOf(lamp).min[axis])
        joined[joined.length - 1] = { ...lamp, ...boxOf(unite(boundsOf(last), boundsOf(lamp))) };
      else joined.push(lamp);
    }
    return joined;
  });
}

function mergeCubes(lamps: Lamp[]): Lamp[] {
  const isCube = ({ half }: Lamp): boolean => half.every((side) => side === 0.5);
  return [...[0, 2, 1].reduce(joinAlong, lamps.filter(isCube)), ...lamps.filter((lamp) => !isCube(lamp))];
}

/** One box that gives as much light as some lamps, but is no brighter than they are. */
function mergeLoosely(group: Lamp[]): Lamp {
  const box = boxOf(group.map(boundsOf).reduce(unite));
  const area = Math.max(
    areaOf(box),
    group.reduce((sum, lamp) => sum + areaOf(lamp), 0),
  );
  const light = vec3((channel) => group.reduce((sum, lamp) => sum + lamp.light[channel] * areaOf(lamp), 0) / area);
  return { ...box, range: 0, light };
}

/** The lamps nearest to the camera: glowing blocks, glowing props and moving lights. */
export class NearLamps {
  lamps: Lamp[] = [];
  /** The distance from the eye up to which points get their lamp light from these. */
  reach = 0;
  private ofChunks = new WeakMap<StoredChunk, Lamp[]>();
  private ofModels = new WeakMap<Model, { version: number; lamps: Lamp[] }>();
  /** The numbers of the lamps that can move, and what else the list was made for. */
  private movable: number[] = [];
  private clip: Clip = null;
  private listed: { chunks: readonly StoredChunk[]; cell: string } | undefined;

  constructor(private readonly world: World) {}

  /** After a block has been defined anew. */
  forget(): void {
    this.ofChunks = new WeakMap();
    this.ofModels = new WeakMap();
    this.listed = undefined;
  }

  /** Returns whether a prop's lamp or a moving light has changed. `chunks` are replaced whenever one of them changes. */
  update(chunks: readonly StoredChunk[], eye: Readonly<Vec3>, clip: Clip): boolean {
    this.clip = clip;
    const movable = [...this.ofProps(), ...Array.from(this.world.lights, lampOfLight)].filter(
      (lamp) => isFiniteLamp(lamp) && isWithin(clip, lamp.center),
    );
    const numbers = movable.flatMap(({ center, half, light, range }) => [...center, ...half, ...light, range]);
    const hasChanged =
      numbers.length !== this.movable.length || numbers.some((value, at) => value !== this.movable[at]);
    const cell = vec3((axis) => Math.floor(eye[axis]));
    if (hasChanged || this.listed?.chunks !== chunks || this.listed.cell !== cell.join())
      this.list(movable, chunks, cell);
    this.movable = numbers;
    return hasChanged;
  }

  private list(movable: Lamp[], chunks: readonly StoredChunk[], eye: Vec3): void {
    this.listed = { chunks, cell: eye.join() };
    const measured = (lamp: Lamp) => ({ lamp, distance: Math.hypot(...vec3((axis) => lamp.center[axis] - eye[axis])) });
    // Ties are broken by place, so that the list does not depend on the order in which chunks have come.
    const nearest = (all: ReturnType<typeof measured>[]): typeof all =>
      all
        .sort((a, b) => a.distance - b.distance || a.lamp.center.join().localeCompare(b.lamp.center.join()))
        .slice(0, MAX_NEAR_LAMPS + 1);
    let found = nearest(movable.map(measured));
    const glowing = chunks.filter(({ sources }) => sources).sort((a, b) => distanceTo(a, eye) - distanceTo(b, eye));
    for (const chunk of glowing) {
      if (distanceTo(chunk, eye) > (found[MAX_NEAR_LAMPS]?.distance ?? Infinity)) break;
      found = nearest([...found, ...this.ofChunk(chunk).map(measured)]);
    }
    this.lamps = found.slice(0, MAX_NEAR_LAMPS).map(({ lamp }) => lamp);
    this.reach = Math.max(0, (found[MAX_NEAR_LAMPS]?.distance ?? Number.MAX_SAFE_INTEGER) - LAMP_MARGIN);
  }

  private ofChunk(stored: StoredChunk): Lamp[] {
    const { world } = this;
    const { x, y, z } = stored;
    if (!this.ofChunks.has(stored)) {
      const chunk = stored.cached ?? cutChunk(world.chunkAt(x, y, z), stored, this.clip);
      this.ofChunks.set(stored, chunk ? mergeCubes(lampsInChunk(world, chunk, [x, y, z])) : []);
    }
    return this.ofChunks.get(stored)!;
  }

  /** In the model's cells. */
  private ofModel(model: Model): Lamp[] {
    const { grid, size } = model;
    const { blocks } = this.world;
    if (this.ofModels.get(model)?.version !== grid.version) {
      const cells = { blocks, voxelAt: (x: number, y: number, z: number) => grid.get(x, y, z) };
      const lamps = [...grid.chunks].flatMap(([x, y, z, chunk]) =>
        chunk.voxels().some((voxel) => blocks.emitsLight(voxel)) ? lampsInChunk(cells, chunk, [x, y, z]) : [],
      );
      const partOf = ({ center }: Lamp): number[] =>
        center.map((at, axis) => Math.floor((at * MODEL_PARTS) / size[axis]));
      const parts = groupsOf(
        lamps.filter(({ range }) => range === 0),
        (lamp) => (Math.max(...size) > BRICK_SIDE ? partOf(lamp) : []),
      );
      this.ofModels.set(model, { version: grid.version, lamps: parts.map(mergeLoosely) });
    }
    return this.ofModels.get(model)!.lamps;
  }

  /** A turned box is replaced by the upright one around it, with the same power. */
  private *ofProps(): Iterable<Lamp> {
    for (const prop of this.world.props) {
      for (const lamp of this.ofModel(prop.model)) {
        const corners = cornersOf(boundsOf(lamp)).map((corner) => prop.toWorld(corner));
        const edges = [1, 2, 4].map((corner) =>
          Math.hypot(...vec3((axis) => corners[corner][axis] - corners[0][axis])),
        );
        const box = boxOf(boundsOfPoints(corners));
        const share = areaOf({ half: vec3((axis) => edges[axis] / 2) }) / areaOf(box);
        yield { ...box, range: 0, light: vec3((channel) => lamp.light[channel] * share) };
      }
    }
  }
}
