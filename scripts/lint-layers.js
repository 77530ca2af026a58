// A rule for oxlint: imports point down the list below, so no two folders can import each other.

import { dirname, posix, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

/** Every folder of `src`, from the top layer down. A line has a folder and then its subfolders, with a dot for itself. */
const FOLDERS = `
  apps        demo demo/examples/sandbox demo/examples/demolition demo/examples cli map-page map-page/markers map-page/views viewer builds ui
  .           .
  maps        bake disk source live format
  scene-file  .
  three       .
  photo       .
  profiler    .
  controls    .
  storage     .
  node        .
  testing     .
  minecraft   . convert save schematics columns blocks packs looks bedrock anvil entities game leveldb nbt input
  renderer    . editing readback volume sea air bounce tracing shadows meshes props point-lights far-lamps outlines post shading visibility culling frame
  renderer    gpu-world lighting meshing chunks materials user
  voxelize    .
  gpu         .
  formats     . meshes gltf gox vox saved images
  landscape   .
  blocks      .
  lod         .
  world       . terrain source changes block-types grid
  columns     . deflate
  voxels      .
  base        .`
  .trim()
  .split('\n')
  .map((line) => line.trim().split(/ +/))
  .flatMap(([parent, ...names]) => names.map((name) => posix.join(parent, name)));

/** Apps reach the library through its published names. These are the folders that they may also import directly. */
const OPEN_TO_APPS = {
  apps: /^(apps\/|base$)/,
  'apps/cli': /^(apps\/|maps\/|base$|renderer(\/materials)?$)/,
  'apps/map-page': /^(apps\/|maps\/(source|live|format)$|base$)/,
  'apps/demo/examples': /examples/,
};

const folderOf = (path) => relative(SOURCE, dirname(path)).replaceAll(sep, '/') || '.';

/** Returns the rule that one import of a file breaks, if any. */
export function problemOf(path, specifier) {
  const from = folderOf(path);
  const isApp = from.startsWith('apps/');
  if (!FOLDERS.includes(from)) return `Give the folder ${from} its place in scripts/lint-layers.js.`;
  if (/^voxelight(\/|$)/.test(specifier) && !isApp) return 'Only apps import the library by its published names.';
  const to = specifier.startsWith('.') ? folderOf(resolve(dirname(path), specifier)) : from;
  if (!FOLDERS.includes(to)) return undefined;
  if (FOLDERS.indexOf(to) < FOLDERS.indexOf(from)) return `${from} is below ${to}, and imports only point down.`;
  const open = Object.entries(OPEN_TO_APPS).findLast(([folder]) => from.startsWith(folder))?.[1];
  return open && !open.test(to) ? "Apps use the public API: import from 'voxelight'." : undefined;
}

const layers = {
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === 'string' && problemOf(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

export default { meta: { name: 'voxelight' }, rules: { layers } };
