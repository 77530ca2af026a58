// The package as people get it: packed, and installed in an app of their own.

import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { decode } from 'fast-png';
import { zipSync } from 'fflate';
import { publint } from 'publint';
import { build, preview } from 'vite';
import { waitForSettledFrame } from '../../src/testing/index.js';
import { codeBlocks } from '../support/code-blocks.js';
import { cubeWithSideFiles } from '../support/gltf-files.js';
import { writeFiles } from '../support/maps.js';
import { gox, nbt, pack, png, regionOf, SCHEMATICS } from '../support/minecraft-files.js';
import { centerOf } from '../support/pixels.js';
import { countColors, FLOOR, test } from './site.js';

/** A third above today's size, gzipped. It is no target: it catches a decoder or a table that is imported by accident. */
const MAX_CORE_BYTES = 280_000;
/** What apps are built with, beside the Vite and the TypeScript 7 that the project has itself. */
const pinned = (name) => `${name}@${JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version}`;
const TOOLS = `${['@playwright/test', 'three', '@types/three'].map(pinned).join(' ')} esbuild@0.28.2 webpack@5.114.1 @types/react@19 typescript@5.9.3`;
const { version, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRIES = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => `voxelight${path.slice(1)}`);
let app;
const inApp = (...path) => join(app, ...path);
const node = (script, args) =>
  spawnSync(process.execPath, [script, ...(Array.isArray(args) ? args : args.split(' '))], {
    cwd: app,
    encoding: 'utf8',
  });
const voxelight = (args) => node(inApp('node_modules/voxelight/dist/cli/main.js'), args);

/** Writes a TypeScript project into a folder of its own in the app, and returns that folder. */
function writeProject(folder, files, options) {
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
  return folder;
}

/** What TypeScript says about some projects. One run checks each by itself, and parses the files that they share once. */
function typeErrors(projects, compiler = resolve('node_modules/typescript')) {
  const { stdout, stderr } = node(join(compiler, 'bin/tsc'), ['--build', '--pretty', 'false', ...projects]);
  return stdout + stderr;
}

test.beforeAll(() => {
  test.setTimeout(300_000);
  app = mkdtempSync(join(tmpdir(), 'voxelight-app-'));
  execSync(`npm pack --silent --ignore-scripts --pack-destination "${app}"`);
  writeFileSync(inApp('package.json'), '{ "type": "module" }');
  execSync(`npm install --silent --prefer-offline --no-audit ./voxelight-${version}.tgz ${TOOLS}`, { cwd: app });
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
  for (const [index, code] of codeBlocks('tsx').entries()) files[`react-${index}.tsx`] = code;
  files['context.d.ts'] = readFileSync('test/app/docs-context.d.ts');
  expect(typeErrors([writeProject('blocks', files, { skipLibCheck: true, jsx: 'react-jsx' })])).toBe('');
});

for (const pin of readdirSync('test/fixtures').filter((name) => name.startsWith('api-'))) {
  test(`every name and signature in ${pin} is still there`, () => {
    const program = readFileSync(`test/fixtures/${pin}`, 'utf8');
    expect(typeErrors([writeProject(pin.replace('.ts', ''), { 'api.ts': program }, { skipLibCheck: true })])).toBe('');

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

for (const [name, compiler] of Object.entries({ '5.9': () => inApp('node_modules/typescript'), 7: () => undefined })) {
  test(`each entry point's declarations pass TypeScript ${name} by themselves, without skipLibCheck`, () => {
    const projects = ENTRIES.map((entry, index) =>
      writeProject(
        `types-${name}-${index}`,
        { 'use.ts': `export * from '${entry}';` },
        { skipLibCheck: false, skipDefaultLibCheck: entry !== 'voxelight' },
      ),
    );
    const wrong = writeProject(
      `types-${name}-wrong`,
      { 'use.ts': "export { nothing } from 'voxelight';" },
      { skipLibCheck: true },
    );
    // The declarations of three.js, and of the packages that those import, are not ours to answer for.
    const errors = typeErrors([...projects, wrong], compiler())
      .trim()
      .split(/\n(?! )/)
      .filter((error) => !/^node_modules.@types.(three|webxr)\W/.test(error));
    expect(errors).toEqual([expect.stringMatching(/wrong.use\.ts.*nothing/)]);
  });
}

test('every link in the packed README and docs leads to a packed file', () => {
  const root = inApp('node_modules/voxelight');
  const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter((path) =>
    path.endsWith('.md'),
  );
  const targets = pages.flatMap((page) =>
    (readFileSync(join(root, page), 'utf8').match(/(?<=\]\()(?!https?:)[^)#]+/g) ?? []).map((link) =>
      join(root, page, '..', link),
    ),
  );
  expect(targets.length).toBeGreaterThan(15);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test("every browser entry point bundles with esbuild's and webpack's defaults, and runs", async ({ page }) => {
  const inBrowser = ENTRIES.filter(
    (entry) => !['voxelight/testing', 'voxelight/node', 'voxelight/three'].includes(entry),
  );
  const imports = inBrowser.map((entry, index) => `import * as entry${index} from '${entry}';`);
  writeFileSync(
    inApp('all.js'),
    `${imports.join('')} globalThis.all = Object.assign({}, ${inBrowser.map((_, index) => `entry${index}`).join()});`,
  );
  writeFileSync(inApp('vox.js'), "import { readVox } from 'voxelight/formats'; globalThis.readVox = readVox;");
  const [esbuild, webpack] = ['esbuild', 'webpack'].map((name) => createRequire(inApp('all.js'))(name));
  for (const name of ['all', 'vox']) {
    const { warnings } = await esbuild.build({
      entryPoints: [inApp(`${name}.js`)],
      bundle: true,
      outdir: inApp('esbuild'),
    });
    expect(warnings).toEqual([]);
    const stats = await promisify(webpack)({
      context: app,
      entry: `./${name}.js`,
      output: { path: inApp(`webpack-${name}`) },
    });
    expect(stats.toJson().errors).toEqual([]);
    expect(
      stats.toJson().warnings.filter(({ message }) => !/size limit|performance|'mode' option/.test(message)),
    ).toEqual([]);
  }
  // Minifying three.js would take webpack a minute.
  const withThree = {
    stdin: { contents: "export * from 'voxelight/three';", resolveDir: app },
    bundle: true,
    write: false,
  };
  expect((await esbuild.build(withThree)).warnings).toEqual([]);
  // No decoder comes with readVox.
  expect(statSync(inApp('esbuild/vox.js')).size).toBeLessThan(100_000);
  expect(readdirSync(inApp('webpack-vox'))).toEqual(['main.js']);

  await page.addScriptTag({ path: inApp('esbuild/all.js') });
  const glb = await page.evaluate(async () => {
    const mesh = {
      positions: [0, 0, 0, 1, 0, 0, 0, 1, 0],
      normals: Array(9).fill(1),
      colors: Array(12).fill(9),
      indices: [0, 1, 2],
    };
    return (await all.readGltf(await all.writeGlb(mesh))).indices.length;
  });
  expect(glb).toBe(3);
});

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

test('the core imports nothing large by accident', async () => {
  writeFileSync(inApp('core.js'), "import * as core from 'voxelight'; globalThis.core = core;");
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'warn',
    build: { write: false, rolldownOptions: { input: inApp('core.js') } },
  });
  const loaded = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of loaded) for (const chunk of output) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  const code = Array.from(loaded, (chunk) => chunk.code).join('');
  expect(code).toContain('@compute');
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(MAX_CORE_BYTES);
});

test.describe('the command line', () => {
  const CAR = cubeWithSideFiles();

  test.beforeAll(() => {
    // The case of the folder's name differs from that in the model, as it may in files from Windows.
    writeFiles(app, {
      'car/cube.gltf': CAR['cube.gltf'],
      'car/Data/cube.bin': CAR['data/cube.bin'],
      'car/red paint.png': CAR['red paint.png'],
      'car.json': JSON.stringify({ models: [{ file: 'car/cube.gltf', resolution: 4 }] }),
    });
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

  test('draws inputs of every kind, goes on past a bad one, repeats exactly, and reports a difference', () => {
    const region = regionOf([[0, 0]], (_, y) => (y < 4 ? 'stone' : 'dirt'));
    writeFiles(app, {
      'docs.json': codeBlocks('json')[0],
      'my.save/region/r.0.0.mca': region,
      'zipped.zip': zipSync({ 'world/region/r.0.0.mca': region }),
      'red.zip': pack({ 'minecraft/textures/block/stone.png': png(1, 1, () => [255, 0, 0, 255]) }),
      'hut.nbt': nbt(SCHEMATICS.structure([2, 2, 2], () => 'stone')),
      'goxel.gox': gox([() => [255, 0, 0, 255]], [{ blocks: [[0, 0, 0, 0]] }]),
    });
    const flags = '--size 96x54 --cut 3 --pack red.zip --resolution 4';
    const redInputs = 'my.save zipped.zip hut.nbt goxel.gox car/cube.gltf car.json';
    const first = voxelight(`shot toadstool.vox wrong.json floor.json docs.json ${redInputs} -o first ${flags}`);
    expect(first).toMatchObject({ status: 1, stderr: expect.stringMatching(/wrong\.json: .*fills\[0\]\.min/) });
    const redPictures = ['my.save.png', 'zipped.png', 'hut.png', 'goxel.png', 'cube.png', 'car.png'];
    expect(readdirSync(inApp('first'))).toEqual(['docs.png', 'floor.png', 'toadstool.png', ...redPictures].sort());
    expect(countColors(readFileSync(inApp('first/toadstool.png')))).toBeGreaterThan(30);
    for (const name of redPictures) {
      const [red, green] = centerOf(decode(readFileSync(inApp('first', name))));
      expect(red, name).toBeGreaterThan(green * 3);
    }

    copyFileSync(inApp('first/toadstool.png'), inApp('first/floor.png'));
    const second = voxelight(`shot floor.json toadstool.vox -o second --expect first ${flags}`);
    expect(second).toMatchObject({ status: 1, stderr: expect.stringMatching(/floor\.json: \d+ pixels differ/) });
    expect(readdirSync(inApp('second'))).toEqual(['floor.diff.png', 'floor.png', 'toadstool.png']);
    expect(readFileSync(inApp('second/toadstool.png'))).toEqual(readFileSync(inApp('first/toadstool.png')));
  });

  test('takes a photo, without perspective and on a clear background', () => {
    const { status, stderr } = voxelight(
      'shot toadstool.vox -o photo.png --size 64x64 --photo --samples 4 --orthographic --transparent',
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining('] 100%')]);
    const { data } = decode(readFileSync(inApp('photo.png')));
    // The model hides a little of the sky from all of the ground, even from that in the picture's corner.
    expect(data[3]).toBeLessThan(3);
    expect(data[(32 * 64 + 32) * 4 + 3]).toBe(255);
  });

  test("overwrites nothing that it reads under any name, and follows no link out of a model's folder", () => {
    // A linked folder gives a file a second name, as a file system that ignores case does.
    symlinkSync(inApp('car'), inApp('alias'), 'junction');
    copyFileSync(inApp('car/red paint.png'), inApp('car/a.diff.png'));
    copyFileSync(inApp('toadstool.vox'), inApp('red paint.vox'));
    const before = readdirSync(inApp('car')).map((name) => statSync(inApp('car', name)).mtimeMs);
    for (const args of [
      ['shot', 'car/a.diff.png', '-o', 'alias/a.diff.png'],
      ['shot', 'car/a.diff.png', '-o', 'alias/a.png', '--expect', 'car/red paint.png'],
      ['shot', 'red paint.vox', 'car/cube.gltf', '-o', 'alias'],
      ['profile', 'car/cube.gltf', '--json', 'alias/cube.gltf'],
      ['profile', 'car/cube.gltf', '--json', 'same', '--html', 'same'],
    ]) {
      expect(voxelight(args), args.join(' ')).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/would overwrite/),
      });
    }
    expect(readdirSync(inApp('car')).map((name) => statSync(inApp('car', name)).mtimeMs)).toEqual(before);

    rmSync(inApp('car/Data'), { recursive: true });
    mkdirSync(inApp('elsewhere'));
    writeFileSync(inApp('elsewhere/cube.bin'), CAR['data/cube.bin']);
    symlinkSync(inApp('elsewhere'), inApp('car/data'), 'junction');
    expect(voxelight('shot car/cube.gltf -o out.png')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/leads out of/),
    });
  });

  test("profiles, and compares with a released version's report", () => {
    const earlier = resolve('test/fixtures/56674f8/profile.json');
    const flags = '--size 64x64 --frames 3 --json report.json --trace trace.json --compare'.split(' ');
    const { status, stdout } = voxelight(['profile', 'toadstool.vox', ...flags, earlier]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/count-quads.*[+−-]\d+%[^]*Steady frames[^]*[+−-]\d+%/);
    expect(JSON.parse(readFileSync(inApp('trace.json'), 'utf8')).traceEvents.length).toBeGreaterThan(10);
    const report = JSON.parse(readFileSync(inApp('report.json'), 'utf8'));
    expect(report).toMatchObject(shapeOf(JSON.parse(readFileSync(earlier, 'utf8'))));
    expect(report.steady.gpu).toHaveProperty('shade-solid');
    expect(report.steady.gpu).not.toHaveProperty('count-quads');
    expect(report.steady.stats.chunksMeshed).toBe(0);
  });

  /** Starts a long profile, and presses Ctrl-C once it shows its progress. */
  async function interruptedProfile(flags) {
    const args = `profile toadstool.vox --size 64x64 --scenario fly --frames 2000 --json cut.json ${flags}`;
    const main = inApp('node_modules/voxelight/dist/cli/main.js');
    const child = spawn(process.execPath, [main, ...args.split(' ')], { cwd: app });
    child.stderr.on('data', (line) => /\] [1-9]\d*%/.test(line) && !child.killed && child.kill('SIGINT'));
    const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
    expect({ status, stdout }).toEqual({ status: 130, stdout: expect.stringMatching(/flight \(\d+, interrupted\)/) });
    return JSON.parse(readFileSync(inApp('cut.json'), 'utf8'));
  }

  test('Ctrl-C reports the frames so far, with the settings that were given, and as a page', async ({ page }) => {
    const { conditions, gpu } = await interruptedProfile(
      '--quality low --set bloom=true --set pixelRatio=0.5 --html cut.html',
    );
    expect(conditions).toMatchObject({
      input: 'toadstool.vox',
      quality: 'low',
      size: [32, 32],
      version,
      settings: { bloom: true },
    });
    expect([Boolean(gpu.bloom), Boolean(gpu['temporal-antialias'])]).toEqual([true, false]);
    await page.setContent(readFileSync(inApp('cut.html'), 'utf8'));
    for (const name of ['Timeline of the median frame', 'Time of the recent frames'])
      await expect(page.getByRole('img', { name })).toBeVisible();
  });

  test('says how to get Dawn, and with Dawn draws, profiles and gates without a browser', async () => {
    const shot = 'shot toadstool.vox --size 96x64 -o';
    expect(voxelight(`${shot} dawn.png --no-browser`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/npm install webgpu/),
    });
    symlinkSync(resolve('node_modules/webgpu'), inApp('node_modules/webgpu'), 'junction');
    expect(voxelight(`${shot} dawn.png --no-browser`).status).toBe(0);
    expect(voxelight(`${shot} browser.png --expect dawn.png`).status).toBe(0);

    const program = codeBlocks('js').find((code) => code.includes('voxelight/node'));
    writeFileSync(inApp('render.js'), program);
    expect(node('render.js', 'toadstool.vox')).toMatchObject({ status: 0, stderr: '' });
    expect(countColors(readFileSync(inApp('picture.png')))).toBeGreaterThan(100);

    const report = await interruptedProfile('--quality low --no-browser');
    expect(report.conditions.runtime).toMatch(/^Node/);
    expect(voxelight('compare cut.json cut.json --fail-above 0')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Nothing is slower/),
    });
    report.frame.gpu.median = report.gpu['shade-solid'].median = 1e4;
    writeFileSync(inApp('slow.json'), JSON.stringify(report));
    expect(voxelight('compare cut.json slow.json --fail-above 10')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/- shade-solid went from/),
    });
    expect(voxelight('compare cut.json slow.json').status).toBe(0);
    expect(voxelight('compare cut.json').status).toBe(2);
  });
});

/** Matches any value with the same fields and types. */
function shapeOf(value) {
  if (typeof value !== 'object' || value === null) return value === null ? null : expect.any(value.constructor);
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, shapeOf(part)]));
}
