// The package as people get it: packed, and installed in an app of their own.
import { execSync, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { publint } from 'publint';
import { build, preview } from 'vite';
import { waitForSettledFrame } from '../../src/testing/index.js';
import { countColors, FLOOR, test } from './site.js';

const MAX_CORE_BYTES = 80_000;
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
let app;
const inApp = (...path) => join(app, ...path);
const node = (script, args) =>
  spawnSync(process.execPath, [script, ...args.split(' ')], { cwd: app, encoding: 'utf8' });
const voxelight = (args) => node(inApp('node_modules/voxelight/dist/cli/main.js'), args);

/** The code blocks of one language in the README and the docs. */
function codeBlocks(language) {
  return ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
    .filter((path) => path.endsWith('.md'))
    .flatMap((path) => [
      ...readFileSync(path, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\r?\n(.*?)^\`\`\``, 'gms')),
    ])
    .map(([, code]) => code);
}

/** What TypeScript says about some files, in a folder of their own in the app. */
function typeErrors(folder, files, options, compiler = resolve('node_modules/typescript')) {
  mkdirSync(inApp(folder));
  for (const [name, code] of Object.entries(files)) writeFileSync(inApp(folder, name), code);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    target: 'esnext',
    moduleDetection: 'force',
    types: [],
    ...options,
  };
  writeFileSync(inApp(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { stdout, stderr } = node(join(compiler, 'bin/tsc'), `-p ${folder}`);
  return stdout + stderr;
}

test.beforeAll(() => {
  test.setTimeout(300_000);
  app = mkdtempSync(join(tmpdir(), 'voxelight-app-'));
  execSync(`npm pack --silent --pack-destination "${app}"`);
  writeFileSync(inApp('package.json'), '{ "type": "module" }');
  execSync(`npm install --silent --prefer-offline --no-audit ./voxelight-${version}.tgz`, { cwd: app });
});

test.afterAll(() => rmSync(app, { recursive: true, force: true }));

test('publint has nothing to say', async () => {
  const tarball = new Uint8Array(readFileSync(inApp(`voxelight-${version}.tgz`))).buffer;
  expect((await publint({ pack: { tarball }, level: 'warning' })).messages).toEqual([]);
});

test('every code block in the docs agrees with the types', () => {
  const blocks = codeBlocks('ts');
  expect(blocks.length).toBeGreaterThan(5);
  const files = Object.fromEntries(blocks.map((code, index) => [`${index}.ts`, code]));
  files['context.d.ts'] = readFileSync('test/app/docs-context.d.ts');
  expect(typeErrors('blocks', files, { skipLibCheck: true })).toBe('');
});

for (const pin of readdirSync('test/fixtures').filter((name) => name.startsWith('api-'))) {
  test(`every name and signature in ${pin} is still there`, () => {
    const program = readFileSync(`test/fixtures/${pin}`, 'utf8');
    expect(typeErrors('released', { 'api.ts': program }, { skipLibCheck: true })).toBe('');

    // What is declared must also be there when the program runs.
    const imports = program.match(/^import \* as .*/gm);
    const values = [...new Set(program.match(/(?<=>\(\s*)[a-z]+\.\w+/g))];
    expect(values).toContain('formats.readVox');
    writeFileSync(
      inApp('released.js'),
      [...imports, ...values.map((name) => `if (${name} === undefined) console.log('${name}');`)].join('\n'),
    );
    expect(node('released.js', '')).toMatchObject({ stdout: '', stderr: '', status: 0 });
  });
}

test("the README's example renders in a new Vite app", async ({ page }) => {
  writeFileSync(inApp('main.ts'), `${codeBlocks('ts')[0]}\nObject.assign(globalThis, { renderer });`);
  writeFileSync(
    inApp('index.html'),
    '<link rel="icon" href="data:,"><canvas></canvas><script type="module" src="./main.ts"></script>',
  );
  const config = { root: app, configFile: false, logLevel: 'warn', preview: { host: '127.0.0.1', port: 0 } };
  await build(config);
  const server = await preview(config);
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await waitForSettledFrame(page);
    expect(countColors(await page.locator('canvas').screenshot())).toBeGreaterThan(500);
  } finally {
    await server.close();
  }
});

test('the core is small, with all its shaders and dependencies', async () => {
  writeFileSync(inApp('core.js'), "import * as core from 'voxelight'; globalThis.core = core;");
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'warn',
    build: { write: false, rolldownOptions: { input: inApp('core.js') } },
  });
  const code = output.map((chunk) => chunk.code).join('');
  expect(code).toContain('@compute');
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(MAX_CORE_BYTES);
});

test.describe('the command line', () => {
  test.beforeAll(() => {
    copyFileSync('test/scenes/toadstool.vox', inApp('toadstool.vox'));
    writeFileSync(
      inApp('floor.json'),
      Buffer.from(`\ufeff${JSON.stringify(FLOOR, null, 1).replaceAll('\n', '\r\n')}`, 'utf16le'),
    );
    writeFileSync(inApp('wrong.json'), '{ "fills": [{ "min": [0, 0], "max": [1, 1, 1], "voxel": "stone" }] }');
  });

  test('explains itself', () => {
    expect(execSync('npx voxelight --version', { cwd: app, encoding: 'utf8' }).trim()).toBe(version);
    expect(voxelight('--help').stdout).toContain('voxelight shot');
    expect(voxelight('shot floor.json')).toMatchObject({ status: 2, stderr: expect.stringContaining('with -o') });
  });

  test('draws many inputs, goes on past a bad one, repeats exactly, and reports a difference', () => {
    writeFileSync(inApp('docs.json'), codeBlocks('json')[0]);
    const first = voxelight('shot toadstool.vox wrong.json floor.json docs.json -o first --size 160x90');
    expect(first).toMatchObject({ status: 1, stderr: expect.stringMatching(/wrong\.json: .*fills\[0\]\.min/) });
    expect(readdirSync(inApp('first'))).toEqual(['docs.png', 'floor.png', 'toadstool.png']);
    expect(countColors(readFileSync(inApp('first/toadstool.png')))).toBeGreaterThan(30);

    copyFileSync(inApp('first/toadstool.png'), inApp('first/floor.png'));
    const second = voxelight('shot floor.json toadstool.vox -o second --size 160x90 --expect first');
    expect(second).toMatchObject({ status: 1, stderr: expect.stringMatching(/floor\.json: \d+ pixels differ/) });
    expect(readdirSync(inApp('second'))).toEqual(['floor.diff.png', 'floor.png', 'toadstool.png']);
    expect(readFileSync(inApp('second/toadstool.png'))).toEqual(readFileSync(inApp('first/toadstool.png')));
  });

  test('profiles, and compares with an earlier run', () => {
    const profile = 'profile toadstool.vox --size 64x64 --frames 3';
    expect(voxelight(`${profile} --json before.json --trace trace.json`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('merge-quads'),
    });
    expect(JSON.parse(readFileSync(inApp('trace.json'), 'utf8')).traceEvents.length).toBeGreaterThan(10);
    expect(existsSync(inApp('before.json'))).toBe(true);
    expect(voxelight(`${profile} --compare before.json`).stdout).toMatch(/[+−-]\d+%/);
  });
});
