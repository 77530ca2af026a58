// The gallery's pages, as Markdown. Each example runs in a frame, beside the files that it is made of.

import { readFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';

/** The pages in `examples`, from the simplest on, and what each shows. */
export const EXAMPLES = {
  minimal: 'A world, a renderer and a camera, in a dozen lines.',
  viewer: 'Opens a model of voxels or of triangles, in studio light.',
  terrain: 'An endless landscape of your own, made in a worker.',
  'gpu-terrain': 'One compute function fills a whole island.',
  materials: 'Colour, glow and movement from your own shaders.',
  sand: 'A cellular rule that edits the world on the GPU.',
  particles: 'A pass of your own that reads the voxels and their light.',
  three: 'Meshes that cast and receive the same shadows.',
  demolition: 'A character, explosions and falling towers, with Rapier.',
};

const htmlOf = (name: string): string => readFileSync(`examples/${name}.html`, 'utf8');
export const titleOf = (name: string): string => /<title>(.*) · /.exec(htmlOf(name))![1];

/** `site:` stands for the site's root. */
export function galleryPage(): string {
  const cards = Object.entries(EXAMPLES).map(
    ([name, text]) =>
      `<a href="${name}.md"><img src="site:docs/thumbnails/${name}.jpg" alt="" loading="lazy"><strong>${titleOf(name)}</strong><span>${text}</span></a>`,
  );
  return `<div class="gallery">${cards.join('')}</div>\n\n[The multiplayer sandbox](sandbox.md) needs a server of its own.\n`;
}

export function examplePage(name: keyof typeof EXAMPLES): string {
  const address = `site:examples/${name}.html`;
  return `# ${titleOf(name)}

${EXAMPLES[name]} <a href="${address}">Open it alone</a>.

<div class="example"><iframe src="${address}" title="${titleOf(name)}"></iframe><div>

${listingsOf(/<script[^>]* src="\/(.*?)"/.exec(htmlOf(name))![1])}
</div></div>
`;
}

export function sandboxPage(): string {
  const listings = listingsOf(...['page', 'server'].map((name) => `src/apps/demo/examples/sandbox/${name}.ts`));
  return `# A multiplayer sandbox\n\nIn a clone, \`npm run sandbox\` starts it. Open its address in two windows.\n\n${listings}`;
}

function listingsOf(...entries: string[]): string {
  const paths = new Set(entries.flatMap((entry) => [...sourcesOf(entry)]));
  const fence = '````';
  return Array.from(
    paths,
    (path) => `## ${basename(path)}\n\n${fence}${extname(path).slice(1)}\n${readFileSync(path, 'utf8')}${fence}\n`,
  ).join('\n');
}

/** A file, and all that it imports or starts as a worker. */
function sourcesOf(path: string, found = new Set<string>()): Set<string> {
  if (found.has(path)) return found;
  found.add(path);
  for (const [, stem, ending] of readFileSync(path, 'utf8').matchAll(/'(\.\.?\/[\w/-]+)\.(js|ts|wgsl)\b/g))
    sourcesOf(join(dirname(path), `${stem}.${ending.replace('js', 'ts')}`), found);
  return found;
}
