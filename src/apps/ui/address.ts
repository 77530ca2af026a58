import type { Camera, Quality, Vec3 } from 'voxelight';

export const DEFAULT_SEED = 'voxelight';
const MAX_COORDINATE = 2 ** 30;

/** Reads the parameters of the page's address. A missing or invalid parameter is left undefined. */
export function readAddress() {
  const parameters = new URLSearchParams(location.search);
  const numbers = (name: string, count: number, min: number, max: number): number[] | undefined => {
    const values = parameters.get(name)?.split(',').map(parseFloat);
    return values?.length === count && values.every((value) => value >= min && value <= max) ? values : undefined;
  };
  const seed = parameters.get('seed') || DEFAULT_SEED;
  const camera = numbers('camera', 6, -MAX_COORDINATE, MAX_COORDINATE);
  return {
    seed,
    /** An address with a seed and no land is from before the riverlands, and keeps the land that it had. */
    land:
      parameters.get('land') === 'riverlands' || !(parameters.get('seed') || parameters.get('world'))
        ? 'riverlands'
        : undefined,
    /** The name under which edits are saved. */
    world: parameters.get('world') || seed,
    camera: camera?.slice(3).some(Boolean)
      ? { eye: camera.slice(0, 3) as Vec3, direction: camera.slice(3) as Vec3 }
      : undefined,
    /** The address of a published map, to show in place of a world. */
    tiles: parameters.get('tiles') || undefined,
    mode: (['map', 'orbit', 'fly', 'walk'] as const).find((mode) => mode === parameters.get('mode')),
    quality: (['low', 'medium', 'high'] as Quality[]).find((quality) => quality === parameters.get('quality')),
    distance: numbers('distance', 1, 32, 2 ** 17)?.[0],
    time: numbers('time', 1, 0, 24)?.[0],
    /** The rest is for a published map's page. `at` is x and z, or x, y and z. `span` is the view's height in blocks. */
    map: parameters.get('map') || undefined,
    at: numbers('at', 3, -MAX_COORDINATE, MAX_COORDINATE) ?? numbers('at', 2, -MAX_COORDINATE, MAX_COORDINATE),
    span: numbers('span', 1, 1, 2 ** 24)?.[0],
    cut: numbers('cut', 1, -MAX_COORDINATE, MAX_COORDINATE)?.[0],
    isFlat: parameters.get('view') === 'flat',
  };
}

export type Address = ReturnType<typeof readAddress>;

/** The page's address with some parameters changed. Null removes a parameter. */
export function addressWith(changes: Record<string, string | number | null>): string {
  const parameters = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) parameters.delete(name);
    else parameters.set(name, String(value));
  }
  return `?${parameters.toString().replaceAll('%2C', ',')}`;
}

export function noteInAddress(changes: Record<string, string | number | null>): void {
  const next = addressWith(changes);
  if (next !== location.search) history.replaceState(null, '', next);
}

export function loadAddress(changes: Record<string, string | number | null>): void {
  location.assign(addressWith(changes));
}

export function describeCamera({ position, direction }: Camera): string {
  return [...position.map((value) => +value.toFixed(2)), ...direction.map((value) => +value.toFixed(4))].join();
}
