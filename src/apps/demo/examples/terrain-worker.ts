import { serveTerrain, World } from 'voxelight';
import { defineStandardBlocks } from 'voxelight/blocks';

// Blocks that are defined in the same order as on the page get the same values.
const { sand, sandstone, water } = defineStandardBlocks(new World());

serveTerrain({
  column(x, z, out) {
    const dunes = 9 * Math.sin(x / 37 + 2 * Math.sin(z / 83)) + 14 * Math.sin(x / 211) * Math.cos(z / 167) + 6;
    const isMesa = Math.sin(x / 130 + 2) * Math.sin(z / 150) > 0.9;
    out.fillTo(isMesa ? 70 : dunes - 3, sandstone);
    out.fillTo(dunes, sand);
    out.fillTo(-4, water);
  },
});
