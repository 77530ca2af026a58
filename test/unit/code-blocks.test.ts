// The docs' code blocks that are not programs. `test/app` has those, and draws the diagrams.

import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readScene } from 'voxelight/scene';
import { parse } from 'yaml';
import { readArguments } from '../../src/apps/cli/arguments.js';
import { readSiteFile } from '../../src/apps/cli/site-file.js';
import { VoxelightViewer } from '../../src/apps/viewer/element.js';
import { readMarkers } from '../../src/maps/live/markers.js';
import { readPlayers } from '../../src/maps/live/players.js';
import { newFolder } from '../support/baking.js';
import { CODE_BLOCKS } from '../support/code-blocks.js';

const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const IN_APP_TESTS = ['ts', 'tsx', 'js', 'mermaid'];

function saved(code, name = 'block.json') {
  const path = join(newFolder(), name);
  writeFileSync(path, code);
  return path;
}

function checkCommands(code) {
  for (const [, args] of code.replaceAll('\\\n', '').matchAll(/(?:npx |\.bin\/)voxelight ([^#\n]*)/g))
    readArguments(args.replaceAll('{}', '1').match(/"[^"]*"|'[^']*'|\S+/g));
  for (const [, script] of code.matchAll(/npm run ([\w:-]+)/g)) expect(Object.keys(scripts)).toContain(script);
}

function checkWith(skip, program, ...args) {
  const { error, status, stderr } = spawnSync(program, args, { encoding: 'utf8' });
  if (error) skip(`${program} is not installed`);
  expect(status, stderr).toBe(0);
}

const CHECKS = {
  sh(code) {
    execFileSync('bash', ['-n'], { input: code });
    checkCommands(code);
  },
  ini: checkCommands,
  yaml: (code) => expect(parse(code)).toHaveProperty('jobs'),
  html(code) {
    const names = /<voxelight-viewer (.*?)>/s
      .exec(code)[1]
      .replace(/=".*?"/g, '')
      .split(/\s+/);
    expect(VoxelightViewer.observedAttributes).toEqual(expect.arrayContaining(names));
  },
  async json(code) {
    const [json, bytes] = [JSON.parse(code), Buffer.from(code)];
    if (json.maps) expect(await readSiteFile(saved(code), { output: 'site' })).toHaveLength(json.maps.length);
    else if (json.players) expect(readPlayers(bytes, 'players').problems).toEqual([]);
    else if (code.includes('"markers"')) expect(readMarkers(bytes, 'markers').problems).toEqual([]);
    else readScene(bytes);
  },
  nginx(code, skip) {
    const path = saved(
      `pid nginx.pid; error_log stderr; events {} http { access_log off; server { listen 127.0.0.1:8100; ${code} } }`,
      'nginx.conf',
    );
    checkWith(skip, 'nginx', '-t', '-p', join(path, '..'), '-c', path);
  },
  caddy: (code, skip) => checkWith(skip, 'caddy', 'adapt', '--config', saved(code, 'Caddyfile')),
};

test.for(CODE_BLOCKS.filter(({ language }) => !IN_APP_TESTS.includes(language)))(
  'a block of $language in $path',
  async ({ language, code }, { skip }) => {
    expect(Object.keys(CHECKS)).toContain(language);
    await CHECKS[language](code, skip);
  },
);
