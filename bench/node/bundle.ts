// npm run bench:bundle
//
// Packs the benchmark's own parts with Dawn and with Node itself, for a machine of this kind that has nothing but a GPU
// and its driver.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { findSwiftShader } from '../../src/node/vulkan.js';
import { buildForNode, ROOT } from './build.js';

const SYSTEM = `${process.platform}-${process.platform === 'darwin' ? 'universal' : process.arch}`;
const RUN_SCRIPT = `#!/bin/sh
# ./run [--json FILE] [PART...], or ./run --check [--json FILE]
here=$(dirname "$0")
LD_LIBRARY_PATH="$here\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" exec "$here/node" "$here/main.js" "$@"
`;

const staging = mkdtempSync(join(tmpdir(), 'voxelight-bench-'));
try {
  const folder = await buildForNode(join(staging, 'voxelight-bench'));
  for (const part of ['package.json', 'index.js', 'LICENSE.md', `dist/${SYSTEM}`]) {
    const path = join('node_modules/webgpu', part);
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
  cpSync(process.execPath, join(folder, basename(process.execPath)), { dereference: true });
  // A GPU's driver comes without the Vulkan loader, of which Chromium has a copy that needs no other library.
  const loader = join(dirname((await findSwiftShader()) ?? ''), 'libvulkan.so.1');
  if (existsSync(loader)) cpSync(loader, join(folder, 'libvulkan.so.1'), { dereference: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
  writeFileSync(join(folder, 'run'), RUN_SCRIPT, { mode: 0o755 });

  const archive = resolve(process.env.INIT_CWD ?? '', `voxelight-bench-${SYSTEM}.tar.gz`);
  execFileSync('tar', ['-czf', archive, '-C', staging, 'voxelight-bench']);
  console.log(`${archive}: ${(statSync(archive).size / 1e6).toFixed(1)} MB`);
} finally {
  rmSync(staging, { recursive: true, force: true });
}
