// The front page, the gallery, the guides and the reference, with one search. TypeDoc makes them all.

import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { resolveAside, installAside } from '../install-aside.js';
import { examplePage, EXAMPLES, galleryPage, sandboxPage, titleOf } from './gallery.js';

/** The parts of TypeDoc that are used here. It needs an older TypeScript than the project's, so it is installed aside. */
interface TypeDoc {
  Application: {
    bootstrap(options: object): Promise<{
      logger: { hasErrors(): boolean; hasWarnings(): boolean };
      renderer: { on(event: 'endPage', listener: (page: { url: string; contents: string }) => void): void };
      convert(): Promise<object | undefined>;
      generateDocs(project: object, folder: string): Promise<void>;
    }>;
  };
}

/** TypeDoc's input is gathered here. */
const WORK = 'node_modules/.cache/site';
const HERE = 'scripts/site';
const ACTIONS = `<p class="actions"><a href="site:">Open the demo</a><a href="examples.md">Examples</a><a href="guides.md">Guides</a><a href="site:docs/modules.html">Reference</a></p>`;

export async function writeManual(folder: string): Promise<void> {
  rmSync(WORK, { recursive: true, force: true });
  mkdirSync(WORK, { recursive: true });
  const { Application } = installAside<TypeDoc>('typedoc', '0.28.20');
  const app = await Application.bootstrap({
    name: 'Voxelight',
    ...writeDeclarations(),
    ...writeDocuments(),
    sortEntryPoints: false,
    sort: ['documents-first', 'kind', 'source-order'],
    disableSources: true,
    excludePrivate: true,
    excludeProtected: true,
    excludeExternals: true,
    externalPattern: ['**/node_modules/typescript/**', '**/node_modules/@*/**'],
    hideGenerator: true,
    includeHierarchySummary: false,
    headings: { readme: false, document: false },
    navigationLinks: { Demo: 'site:', Benchmark: 'site:bench/', 'Device check': 'site:check/' },
    navigation: { includeFolders: false },
    visibilityFilters: {},
    searchInComments: true,
    searchInDocuments: true,
    highlightLanguages: ['ts', 'tsx', 'js', 'json', 'sh', 'html', 'yaml', 'ini', 'nginx', 'wgsl'],
    ignoredHighlightLanguages: ['mermaid', 'caddy'],
    customCss: `${HERE}/site.css`,
    favicon: 'public/textures/lamp.png',
    logLevel: 'Warn',
  });
  app.renderer.on('endPage', (page) => {
    const root = '../'.repeat(page.url.split('/').length);
    const diagrams = page.contents.includes('class="mermaid"')
      ? `<script defer src="${root}docs/assets/mermaid.js"></script><script defer src="${root}docs/assets/diagrams.js"></script>`
      : '';
    page.contents = page.contents.replace(/(?<=(href|src)=")site:/g, root).replace('</head>', `${diagrams}</head>`);
  });
  const project = await app.convert();
  if (project) await app.generateDocs(project, folder);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new Error('TypeDoc has found the faults above.');
  cpSync(`${HERE}/thumbnails`, join(folder, 'thumbnails'), { recursive: true });
  cpSync(`${HERE}/diagrams.js`, join(folder, 'assets/diagrams.js'));
  cpSync(resolveAside('@mermaid-js/tiny', '12.4.0', '/dist/mermaid.tiny.js'), join(folder, 'assets/mermaid.js'));
}

/** The package's declarations, with each entry point under the name that it is imported by. */
function writeDeclarations(): { entryPoints: string[]; tsconfig: string } {
  execSync(`npx tsc -p tsconfig.build.json --outDir ${WORK}/types`, { stdio: 'inherit' });
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as {
    exports: Record<string, { types?: string }>;
  };
  const entries = Object.entries(exports).flatMap(([name, { types }]) =>
    types ? { name: `voxelight${name.slice(1)}`, path: types.replace('./dist', WORK) } : [],
  );
  for (const { name, path } of entries) writeFileSync(path, `/** @module ${name} */\n${readFileSync(path, 'utf8')}`);
  const local = (path: string): string => `./${posix.relative(WORK, path)}`;
  const entryPoints = entries.map(({ path }) => path);
  const paths = Object.fromEntries(entries.map(({ name, path }) => [name, [local(path)]]));
  const compilerOptions = { strict: true, module: 'esnext', moduleResolution: 'bundler', skipLibCheck: true, paths };
  writeFileSync(`${WORK}/tsconfig.json`, JSON.stringify({ compilerOptions, files: entryPoints.map(local) }));
  return { entryPoints, tsconfig: `${WORK}/tsconfig.json` };
}

/** The README is the front page, and its table of the docs is the guides' own page and gives their order. */
function writeDocuments(): { readme: string; projectDocuments: string[] } {
  const write = (path: string, text: string, title?: string, children: string[] = []): string => {
    const front = title ? `---\ntitle: ${title}\nchildren: [${children.join()}]\n---\n` : '';
    // The site has the examples' source in its gallery.
    const linked = text.replace(
      /src\/apps\/demo\/examples\/?([\w-]*)[\w.]*(?=\))/g,
      (_, name: string) => `${name.replace('sand-rule', 'sand') || 'examples'}.md`,
    );
    writeFileSync(join(WORK, path), front + linked);
    return `${WORK}/${path}`;
  };
  cpSync('docs', `${WORK}/docs`, { recursive: true });
  const readme = readFileSync('README.md', 'utf8');
  const table = /^## Docs\n\n((\|.*\n)+)/m.exec(readme)![1];
  const listed = Array.from(table.matchAll(/\[(.*?)\]\((.*?\.md)\)/g), ([, title, path]) => ({ title, path }));
  for (const { title, path } of listed) write(path, readFileSync(path, 'utf8'), title);
  const names = Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[];
  for (const name of names) write(`${name}.md`, examplePage(name), titleOf(name));
  write('sandbox.md', sandboxPage(), 'A multiplayer sandbox');
  return {
    readme: write('README.md', readme.replace(/^(?=!\[)/m, `${ACTIONS}\n\n`)),
    projectDocuments: [
      write(
        'examples.md',
        `# Examples\n\n${galleryPage()}`,
        'Examples',
        [...names, 'sandbox'].map((name) => `${name}.md`),
      ),
      write(
        'guides.md',
        `# Guides\n\n${table}`,
        'Guides',
        listed.map(({ path }) => path),
      ),
    ],
  };
}
