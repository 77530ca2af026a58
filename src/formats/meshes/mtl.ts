// An OBJ file's materials. A side file that is missing costs only its colours, with a warning.

import { messageOf, show } from '../../base/errors.js';
import { getOrMake } from '../../base/get-or-make.js';
import type { MeshMaterial } from '../../world/mesh.js';
import type { Pixels } from '../../world/textures.js';
import type { GltfOptions } from '../gltf/read.js';
import { readUri } from '../gltf/uris.js';
import { decodeImage } from '../images/decode-image.js';
import { numbersIn, statementsOf } from './mesh-builder.js';

type Options = GltfOptions & Required<Pick<GltfOptions, 'onWarning'>>;
/** A material's statements by keyword, and the folder of its file. */
type Statements = Map<string, string>;

const PLAIN = [200, 200, 200];
/** What exporters call the lack of a material. */
const NO_MATERIAL = ['', '(null)', 'None'];
const MAX_TOTAL_PIXELS = 2 ** 28;
/** The options that may come before a texture's name. */
const MAP_OPTIONS = /^(-\w+(\s+(on|off|[-+]?[\d.]+|[rgbmlz])(?=\s))*\s+)*/;

/** One for each name. Without a material, a model is light grey, unless its vertices have colours. */
export async function readMaterials(
  names: string[],
  libraries: string[],
  hasColors: boolean,
  options: Options,
): Promise<MeshMaterial[]> {
  const defined = new Map<string, Statements>();
  let lacksFile = false;
  for (const library of libraries) {
    // The line may name several files, or one with spaces in its name.
    for (const path of library.split(/(?<=\.mtl)\s+/i)) {
      let current: Statements | undefined;
      const bytes = await readSideFile(path, '', options);
      lacksFile ||= !bytes;
      for (const [keyword, rest] of statementsOf(bytes ?? new Uint8Array())) {
        if (keyword !== 'newmtl') current?.set(keyword, rest);
        else if (names.includes(rest))
          defined.set(rest, (current = new Map([['folder', path.replace(/[^/\\]*$/, '')]])));
        else current = undefined;
      }
    }
  }

  const unknown = names.filter((name) => !defined.has(name) && !NO_MATERIAL.includes(name));
  if (unknown.length > 0 && !lacksFile)
    options.onWarning(
      `No .mtl file defines the material ${show(unknown[0])}${unknown.length > 1 ? ' and others' : ''}, so it is grey.`,
    );

  const images = new Map<string, Promise<Pixels | undefined>>();
  let pixelCount = 0;
  const imageOf = (statement: string | undefined, folder = ''): Promise<Pixels | undefined> | undefined => {
    const path = statement?.replace(MAP_OPTIONS, '');
    const decode = async (bytes: Uint8Array | undefined): Promise<Pixels | undefined> => {
      const image = bytes && (await decodeImage(bytes));
      if (bytes && !image) throw new Error('It is no PNG, JPEG or WebP.');
      if ((pixelCount += image ? image.width * image.height : 0) > MAX_TOTAL_PIXELS)
        throw new Error(`The textures have over ${MAX_TOTAL_PIXELS} pixels.`);
      return image;
    };
    const warn = (error: unknown): undefined => {
      options.onWarning(`The texture ${show(path)} is left out. ${messageOf(error)}`);
    };
    return path
      ? getOrMake(images, folder + path, () => readSideFile(path, folder, options).then(decode).catch(warn))
      : undefined;
  };

  const materials: MeshMaterial[] = [];
  for (const name of names) {
    const statements = defined.get(name);
    materials.push(
      materialOf(name, statements, await imageOf(statements?.get('map_kd'), statements?.get('folder')), hasColors),
    );
  }
  return materials;
}

/** A texture takes the place of the colour, which exporters leave at grey or at black beside one. */
function materialOf(
  name: string,
  statements: Statements | undefined,
  texture: Pixels | undefined,
  hasColors: boolean,
): MeshMaterial {
  const numbersOf = (keyword: string): number[] | undefined => {
    const numbers = numbersIn(statements?.get(keyword) ?? '');
    return numbers.every(Number.isFinite) ? numbers.map((value) => Math.min(1, Math.max(0, value))) : undefined;
  };
  const colorOf = (keyword: string): number[] | undefined => {
    const [red, green = red, blue = red] = numbersOf(keyword) ?? [];
    return red === undefined ? undefined : [red, green, blue].map((value) => value * 255);
  };
  // Some exporters mean opaque by a dissolve of 0, or by a transparency of 1.
  const opacity = numbersOf('d')?.[0] || 1 - (numbersOf('tr')?.[0] ?? 0) || 1;
  const color = texture || hasColors ? [255, 255, 255] : (colorOf('kd') ?? PLAIN);
  const hasHoles = texture?.data.some((value, at) => at % 4 === 3 && value < 128);
  const emissive = colorOf('ke');
  return {
    name,
    color: [...color, opacity * 255],
    texture,
    surface: opacity < 1 ? 'translucent' : hasHoles ? 'cutout' : 'opaque',
    emissive: emissive?.some(Boolean) ? emissive : undefined,
  };
}

/** Exporters often write the path that a file had on their own machine, so its bare name is tried too. */
async function readSideFile(given: string, folder: string, options: Options): Promise<Uint8Array | undefined> {
  const path = given.replace(/^"(.*)"$/, '$1');
  for (const attempt of new Set([folder + path, folder + path.replace(/^.*[/\\]/, '')])) {
    const bytes = await readUri(attempt.replaceAll('%', '%25'), options).catch(() => undefined);
    if (bytes) return bytes;
  }
  options.onWarning(`The side file ${show(path)} was not found beside the model, so its colours are left out.`);
  return undefined;
}
