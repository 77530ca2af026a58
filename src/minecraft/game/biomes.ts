import { BIOMES } from './tables.js';

export const DEFAULT_BIOME = 'plains';

let biomes: { name: string; climate: [temperature: number, downfall: number]; id: number }[] | undefined;

function allBiomes() {
  return (biomes ??= BIOMES.split('\n').map((line) => {
    const [name, temperature, downfall, id] = line.split(' ');
    return { name, climate: [Number(temperature), Number(downfall)], id: Number(id) };
  }));
}

/** For chunks from before 1.18. */
export function biomeOfNumber(id: number): string {
  return allBiomes().find((biome) => biome.id === id)?.name ?? DEFAULT_BIOME;
}

/** A biome from a mod or a data pack has the climate of plains. */
export function climateOf(name: string): [temperature: number, downfall: number] {
  return allBiomes().find((biome) => biome.name === name)?.climate ?? climateOf(DEFAULT_BIOME);
}
