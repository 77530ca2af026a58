// `npm run build:site`: the demo at the site's root, and under docs/ the front page, the gallery, the guides and the reference.

import { build } from 'vite';
import { findBrokenLinks } from './links.js';
import { writeManual } from './manual.js';

await build({ logLevel: 'warn' });
await writeManual('site/docs');
const broken = findBrokenLinks('site');
if (broken.length > 0) throw new Error(`The site has broken links:\n${broken.join('\n')}`);
console.log('The site is in the folder site. "npx vite preview" shows it, with its front page at /docs/.');
