import type { StandardBlocks } from '../blocks/index.js';
import { AIR, type Voxel } from '../voxels/voxel.js';
import type { ColumnWriter } from '../world/terrain/terrain.js';
import { ease, type Noise } from './noise.js';

export const SEA_LEVEL = 0;
/** The hamlet at the origin stands on level ground of this height and radius. */
export const HAMLET_HEIGHT = 3;
export const HAMLET_RADIUS = 30;
export const TREE_LINE = 150;
const SNOW_LINE = 215;
const LEDGE_SPACING = 44;

export interface Ground {
  /** The y of the first cell above the ground. */
  height: number;
  cover: Voxel;
  soil: Voxel;
  /** Blocks of rise for each block across. */
  slope: number;
}

/**
 * The shape of the land and its ground cover. With any seed, the origin has a bay to its east and peaks to its north.
 */
export class Land {
  constructor(
    protected readonly noise: Noise,
    protected readonly blocks: StandardBlocks,
  ) {}

  /** Whether plants grow on a cover. */
  isTurf(cover: Voxel): boolean {
    return cover === this.blocks.turf;
  }

  /** Features too small for cells of `step` blocks are left out. */
  heightAt(x: number, z: number, step: number): number {
    const { noise } = this;
    const nearness = (toX: number, toZ: number, radius: number): number =>
      ease(radius, radius * 0.15, Math.sqrt((x - toX) ** 2 + (z - toZ) ** 2));
    const smallest = step * 3;

    let inland = noise.rolling(x, z, 6500, Math.max(smallest, 200), 1) + 0.16;
    inland += (0.2 - inland) * nearness(0, -500, 3200);
    inland -= 0.36 * nearness(190, -170, 440) + 0.5 * nearness(1500, -300, 1500);
    const hills = noise.rolling(x, z, 340, Math.max(smallest, 24), 2);
    let height = inland * 75 + hills * (10 + 26 * ease(0.05, 0.35, inland));

    const ranges = Math.max(
      ease(0, 0.6, noise.at(x, z, 4200, 3)) * (1 - nearness(0, 0, 2400)),
      nearness(-250, -2100, 1750),
    );
    const mountains = ranges * ease(0, 0.22, inland);
    if (mountains > 0) height += mountains * (noise.ridged(x, z, 1700, Math.max(smallest, 14), 4) * 680 + 10);
    // Beaches are wide because the land rises slowly from the sea.
    height *= 0.45 + 0.55 * ease(0, 16, Math.abs(height));
    return height + (HAMLET_HEIGHT + 0.5 - height) * ease(HAMLET_RADIUS * 3, HAMLET_RADIUS, Math.sqrt(x * x + z * z));
  }

  groundAt(x: number, z: number, step = 1): Ground {
    const { blocks } = this;
    const exact = this.heightAt(x, z, step);
    const height = Math.floor(exact);
    if (height < SEA_LEVEL + 2) return { height, cover: blocks.sand, soil: blocks.sand, slope: 0 };

    const reach = Math.max(2, step / 2);
    const slope =
      Math.hypot(this.heightAt(x + reach, z, step) - exact, this.heightAt(x, z + reach, step) - exact) / reach;
    const altitude = exact + this.noise.at(x, z, 130, 5) * 24;
    if (altitude > SNOW_LINE + slope * 45) return { height, cover: blocks.snow, soil: blocks.snow, slope };
    if (slope > 1.15 - ease(TREE_LINE * 0.6, SNOW_LINE, altitude) * 1.1) {
      return { height, cover: blocks.stone, soil: blocks.stone, slope };
    }
    return { height, cover: blocks.turf, soil: blocks.dirt, slope };
  }

  writeColumn(x: number, z: number, { height, cover, soil, slope }: Ground, out: ColumnWriter, step = 1): void {
    const { stone, water } = this.blocks;
    // Steep slopes are undercut along bands of softer rock, which leaves ledges hanging over.
    const band = Math.floor((height - 7) / LEDGE_SPACING) * LEDGE_SPACING;
    const depth =
      slope > 0.8 && band > SEA_LEVEL ? this.noise.at(x, z, 90, 6 + band) * 26 - (height - 7 - band) * 0.7 : 0;
    if (depth >= 2) {
      out.fillTo(band, stone);
      out.fillTo(band + Math.min(depth, 6), AIR);
    }
    // Snow lies deep enough to cover the risers of a steep slope, whatever the size of its steps.
    out.fillTo(height - 3 * (soil === this.blocks.snow ? step : 1), stone);
    out.fillTo(height - 1, soil);
    out.fillTo(height, cover);
    out.fillTo(SEA_LEVEL, water);
  }
}
