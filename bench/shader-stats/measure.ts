// Compiles every pipeline as Chrome would for a Radeon RX 6800, with Mesa's real compiler and no GPU. Nothing runs, so
// the results are counts and never times.

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findMesaDriver } from '../../scripts/mesa.js';
import { buildForNode } from '../node/build.js';

const CARD = 'navi21';
const COMPILER = process.env.CC ?? 'cc';

/** Our names for Mesa's statistics. */
export const FIGURES = {
  instructions: 'Instructions',
  registers: 'VGPRs',
  waves: 'Subgroups per SIMD',
  spills: 'Spilled VGPRs',
  scratch: 'Scratch size',
  workgroupBytes: 'LDS size',
  memoryClauses: 'VMEM Clause',
};
export type ShaderFigures = Record<keyof typeof FIGURES, number>;

export interface ShaderStats {
  /** Such as 'Mesa 22.3.6'. */
  driver: string;
  /** By the pipeline's name and the shader's stage. */
  shaders: Map<string, ShaderFigures>;
}

function findRadeonDriver(): string | undefined {
  const manifest = findMesaDriver('radeon');
  return manifest && (JSON.parse(readFileSync(manifest, 'utf8')) as { ICD: { library_path: string } }).ICD.library_path;
}

/** Why this machine cannot measure the shaders, if it cannot. */
export function reasonToSkip(): string | undefined {
  if (process.platform !== 'linux') return "Mesa's Radeon driver runs only on Linux";
  if (!findRadeonDriver()) return "Mesa's Radeon driver is not installed (on Debian, it is in mesa-vulkan-drivers)";
  if (spawnSync(COMPILER, ['--version']).error) return `there is no C compiler named ${COMPILER}`;
  return undefined;
}

export async function measureShaders(): Promise<ShaderStats> {
  const program = join(await buildForNode(), 'compile-pipelines.js');
  const folder = mkdtempSync(join(tmpdir(), 'voxelight-shaders-'));
  try {
    const [library, manifest] = [join(folder, 'compile-only.so'), join(folder, 'driver.json')];
    const [source, real] = [join(import.meta.dirname, 'compile-only.c'), JSON.stringify(findRadeonDriver())];
    execFileSync(COMPILER, ['-shared', '-fPIC', `-DREAL_DRIVER=${real}`, source, '-o', library, '-ldl']);
    const ICD = { library_path: library, api_version: '1.3.0' };
    writeFileSync(manifest, JSON.stringify({ file_format_version: '1.0.0', ICD }));
    const env = {
      ...process.env,
      VK_DRIVER_FILES: manifest,
      VK_ICD_FILENAMES: manifest,
      NODEVICE_SELECT: '1',
      RADV_FORCE_FAMILY: CARD,
      // The driver's own culling of triangles would count as part of each vertex shader.
      RADV_DEBUG: 'shaderstats,nocache,nonggc',
    };
    return parse(spawnSync(process.execPath, [program], { env, encoding: 'utf8', maxBuffer: 2 ** 28 }).stderr);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function parse(log: string): ShaderStats {
  const driver = /^@adapter .*?(Mesa [\d.]+)/m.exec(log)?.[1];
  if (!driver || !log.includes('\n@done')) throw new Error(`The shaders did not compile:\n${log.slice(-2000)}`);
  const shaders = new Map<string, ShaderFigures>();
  for (const section of log.split('\n@pipeline ').slice(1)) {
    const [pipeline] = section.split('\n', 1);
    const blocks = [...section.matchAll(/^(\w+) Shader.*\n\*+ SHADER STATS \*+\n((?:.+: .+\n)+)/gm)];
    if (blocks.length === 0) throw new Error(`${driver} printed no statistics for ${pipeline}.`);
    for (const [, stage, text] of blocks) {
      const printed = new Map(text.split('\n').map((line) => line.split(': ') as [string, string]));
      const figures = Object.entries(FIGURES).map(([name, label]) => [name, parseInt(printed.get(label)!)]);
      const suffix = { Compute: '', Vertex: ', vertex', Pixel: ', fragment' }[stage] ?? `, ${stage}`;
      shaders.set(pipeline + suffix, Object.fromEntries(figures) as ShaderFigures);
    }
  }
  return { driver, shaders };
}
