import { BIOMES } from './tables.js';

export const DEFAULT_BIOME = 'plains';

export interface Biome {
  name: string;
  climate: [temperature: number, downfall: number];
  /** As 'rrggbb', where a data pack gives them. */
  colors: Record<'grass' | 'foliage' | 'water', string | undefined>;
}

let biomes: (Omit<Biome, 'colors'> & { id: number })[] | undefined;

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

/** A biome from a mod has the climate of plains. */
function climateOf(name: string): Biome['climate'] {
  return allBiomes().find((biome) => biome.name === name)?.climate ?? climateOf(DEFAULT_BIOME);
}

/** A data pack's biome goes through jobs and tiles as text: its name, its climate and its colours, with spaces between. */
export function describeBiome({ name, climate, colors: { grass, foliage, water } }: Biome): string {
  return [name, ...climate, grass, foliage, water].join(' ');
}

/** Takes a plain name too. */
export function parseBiome(text: string): Biome {
  const [name, temperature, downfall, ...codes] = text.split(' ');
  const [grass, foliage, water] = codes.map((code) => (/^[\da-f]{6}$/.test(code) ? code : undefined));
  const climate: Biome['climate'] = downfall ? [Number(temperature) || 0, Number(downfall) || 0] : climateOf(name);
  return { name, climate, colors: { grass, foliage, water } };
}
