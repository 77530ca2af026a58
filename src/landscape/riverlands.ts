import type { StandardBlocks } from '../blocks/index.js';
import type { Voxel } from '../voxels/voxel.js';
import type { BlockDefinition } from '../world/block-types/definition.js';
import type { ColumnWriter } from '../world/terrain/terrain.js';
import { type Ground, HAMLET_RADIUS, Land, SEA_LEVEL } from './land.js';
import { ease, type Noise } from './noise.js';

export const MEADOW = 'riverlands meadow';
/** From damp to dry. Each multiplies a grey texture. */
const TURF_COLORS = [
  [72, 124, 58],
  [82, 136, 60],
  [95, 148, 62],
  [110, 158, 66],
  [126, 165, 70],
  [143, 170, 78],
  [160, 172, 88],
];
export const TURFS: BlockDefinition[] = TURF_COLORS.map((color, index) => ({
  name: `riverlands turf ${index + 1}`,
  texture: MEADOW,
  color,
}));

/** In blocks: half the width of a river's water, and how far its valley reaches at least. */
const [RIVER_HALF_WIDTH, VALLEY_REACH] = [11, 46];
const CLIFF_HEIGHT = 26;
const STRATUM_HEIGHT = 5;

/** The land of `Land`, cut by rivers and broken by cliffs. One river passes north of the hamlet, below a cliff. */
export class Riverlands extends Land {
  constructor(
    noise: Noise,
    blocks: StandardBlocks,
    private readonly turfs: Voxel[],
  ) {
    super(noise, blocks);
  }

  override isTurf(cover: Voxel): boolean {
    return this.turfs.includes(cover);
  }

  override heightAt(x: number, z: number, step: number): number {
    const { noise } = this;
    const fromHamlet = Math.sqrt(x * x + z * z);
    const plain = super.heightAt(x, z, step);
    const ragged = noise.at(x, z, 60, 40) * 9 + noise.at(x, z, 17, 41) * 2.5;
    // The distance north of the hamlet's river.
    const beyond = -78 - z + 26 * Math.sin(x / 75 + 0.9) + x * 0.16;
    const isWild = ease(250, 600, fromHamlet);

    const scarp = Math.max(
      ease(0, 7, (noise.at(x, z, 760, 42) - 0.22) * 330 + ragged) * isWild * ease(2, 14, plain),
      ease(0, 7, Math.min(beyond - 24, 40 - x - beyond * 0.35) + ragged) * ease(900, 500, fromHamlet),
    );
    const height = plain + scarp * (CLIFF_HEIGHT + ragged * 0.4) * ease(HAMLET_RADIUS, HAMLET_RADIUS * 2, fromHamlet);

    // Rivers follow the zeros of a noise, and end where the land is too high for them.
    const winding = Math.abs(noise.at(x, z, 2300, 43) + 0.14 * noise.at(x, z, 310, 44)) * 900;
    const fromRiver =
      Math.min(winding + (1 - isWild) * 200, Math.abs(beyond) + ease(500, 1100, fromHamlet) * 200) +
      ease(70, 130, plain) * 120;
    const bed = SEA_LEVEL - 4.5 + 5.5 * (fromRiver / RIVER_HALF_WIDTH) ** 2;
    const bank = Math.min(
      bed,
      1.6 + (height - 1.6) * ease(RIVER_HALF_WIDTH, Math.max(VALLEY_REACH - 20 * scarp, plain), fromRiver),
    );
    return fromHamlet < HAMLET_RADIUS ? height : Math.min(height, bank);
  }

  override groundAt(x: number, z: number, step = 1): Ground {
    const { noise, blocks, turfs } = this;
    const ground = super.groundAt(x, z, step);
    if (ground.cover !== blocks.turf) return ground;
    // Valleys are damp and hilltops dry. A little noise hides where one shade meets the next.
    const patches =
      0.5 * noise.at(x, z, 520, 46) + 0.34 * noise.at(x, z, 95, 47) + (step < 8 ? 0.16 * noise.at(x, z, 19, 48) : 0);
    const dryness =
      0.46 +
      0.72 * patches +
      Math.min(0.2, ground.height / 500) +
      (step === 1 ? 0.07 * (noise.hash(x >> 1, z >> 1, 49) - 0.5) : 0);
    return { ...ground, cover: turfs[Math.max(0, Math.min(turfs.length - 1, Math.floor(dryness * turfs.length)))] };
  }

  override writeColumn(x: number, z: number, ground: Ground, out: ColumnWriter, step = 1): void {
    const { stone, gravel, sandstone } = this.blocks;
    // A cliff shows its strata.
    if (ground.slope > 1.3 && ground.height < 150 && step <= 4) {
      const tilt = Math.round(this.noise.at(x, z, 140, 50) * 4);
      const first = Math.floor((ground.height - CLIFF_HEIGHT - tilt) / STRATUM_HEIGHT);
      for (let stratum = first; stratum * STRATUM_HEIGHT + tilt < ground.height + 2; stratum++) {
        const luck = stratum === first ? 1 : this.noise.hash(stratum, 0, 51);
        out.fillTo(
          Math.min(ground.height - 1, stratum * STRATUM_HEIGHT + tilt),
          luck < 0.14 ? sandstone : luck < 0.5 ? gravel : stone,
        );
      }
      ground = { ...ground, slope: 0 };
    }
    super.writeColumn(x, z, ground, out, step);
  }
}
