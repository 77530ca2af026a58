// A light that moves would put every cascade out of date in every frame. So each cascade keeps the direction that it was
// drawn for, and the cascades take turns to catch up. A frame draws at most half of them. So a lone cascade, as a model
// has, takes two frames to turn.

import { cross, type Vec3, type Vector } from '../../voxels/space.js';
import { type CascadeLight, lightFor, type Placement, poseOf } from './cascades.js';

/**
 * How closely the cascades must follow the light. A 'still' picture depends on no earlier frame. A 'single' frame may be
 * the last that its caller draws, and a frame of a 'loop' has others after it.
 */
export type Pace = 'still' | 'single' | 'loop';

const DEGREE = Math.PI / 180;
/** A light that turns further than this in one frame has cut to another place, and all cascades follow at once. */
const CUT_ANGLES: Record<Pace, number> = { still: 0, single: 0.2 * DEGREE, loop: 10 * DEGREE };
/** A cascade's shadows may trail a moving light by this many texels. Past the second figure, two cascades get a turn. */
const [UNSEEN_TEXELS, HURRIED_TEXELS] = [0.25, 2];
/** The assumed length of a shadow: a tree's in blocks or, in a wide cascade, a hill's as a fraction of the half width. */
const [TREE_SHADOW, HILL_SHADOW] = [32, 1 / 4];

function angleBetween(a: Vector, b: Vector): number {
  const [first, second] = [a, b].map((vector) => Array.from(vector) as Vec3);
  const cosine = first.reduce((sum, value, axis) => sum + value * second[axis], 0);
  return Math.atan2(Math.hypot(...cross(first, second)), cosine);
}

/** The light of each cascade. */
export class CascadeLights {
  /** The light that a lone cascade takes in the next frame. Half of its map is to be drawn in this one. */
  upcoming: CascadeLight | undefined;
  private lights: CascadeLight[] = [];
  private towardsLight: Vector | undefined;

  constructor(private readonly mapSize: number) {}

  /** Whether any cascade has yet to catch up. */
  get isTrailing(): boolean {
    return this.lights.some(({ axes }) => angleBetween(axes[2], this.towardsLight!) > 0);
  }

  get(cascade: number): CascadeLight {
    return (this.lights[cascade] ??= lightFor(this.towardsLight!));
  }

  /** Starts a frame, in which at most two cascades turn unless the light has cut. `placements` are the last frame's. */
  follow(towardsLight: Vector, placements: Placement[], pace: Pace): void {
    const turn = angleBetween(this.towardsLight ?? towardsLight, towardsLight);
    this.towardsLight = towardsLight;
    this.lights.length = Math.min(this.lights.length, placements.length);
    if (pace === 'still' || turn > CUT_ANGLES[pace]) this.lights = [];

    const { upcoming } = this;
    this.upcoming = undefined;
    if (upcoming && this.lights.length === 1) {
      this.lights = [upcoming];
      return;
    }

    const trailing = this.lights
      .map(({ axes }, cascade) => {
        const { halfWidth } = placements[cascade];
        const blocks = angleBetween(axes[2], towardsLight) * Math.max(TREE_SHADOW, halfWidth * HILL_SHADOW);
        return { cascade, texels: (blocks * this.mapSize) / (2 * halfWidth) };
      })
      .filter(({ texels }) => texels > (turn > 0 ? UNSEEN_TEXELS : 0))
      .sort((a, b) => b.texels - a.texels);
    const isHurried = placements.length >= 4 && trailing[1]?.texels > HURRIED_TEXELS;
    for (const { cascade } of trailing.slice(0, isHurried ? 2 : 1)) {
      // Turning about the cascade's own centre keeps its texels in place there, so the shadows' edges do not crawl.
      const light = lightFor(towardsLight, poseOf(placements[cascade]).position);
      if (placements.length === 1) this.upcoming = light;
      else this.lights[cascade] = light;
    }
  }
}
