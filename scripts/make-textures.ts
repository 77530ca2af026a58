// Paints the ready blocks' textures into public/textures, and into one atlas that the library carries inside it.

import { mkdirSync, writeFileSync } from 'node:fs';
import { TILE } from '../src/blocks/paint.js';
import { paintColumn, PAINTERS } from './textures/index.js';

const folder = new URL('../public/textures/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [name, painter] of Object.entries(PAINTERS)) {
  writeFileSync(new URL(`${name}.png`, folder), paintColumn([painter]));
}

const atlas = Buffer.from(paintColumn(Object.values(PAINTERS))).toString('base64');
writeFileSync(
  new URL('../src/blocks/atlas.ts', import.meta.url),
  `// Made by \`npm run textures\`. Change the painters in scripts/textures, not this file.
export const TILE_SIZE = ${TILE};
export const TILE_NAMES = ${JSON.stringify(Object.keys(PAINTERS))};
export const ATLAS_PNG_BASE64: string = '${atlas}';
`,
);
