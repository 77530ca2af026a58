import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../../src/apps/cli/serve.js';
import { cpuQuota } from '../../src/maps/bake/cores.js';
import { writeWhole } from '../../src/maps/disk/files.js';
import { newFolder } from '../support/baking.js';

const system = vi.hoisted(() => ({ refusals: [], waited: 0 }));
vi.mock('node:fs/promises', async (importOriginal) => {
  const original = await importOriginal();
  const rename = async (from, to) => {
    if (system.refusals.length > 0) throw Object.assign(new Error('refused'), { code: system.refusals.shift() });
    return original.rename(from, to);
  };
  return { ...original, rename };
});
vi.mock('node:timers/promises', async (importOriginal) => ({
  ...(await importOriginal()),
  setTimeout: async (milliseconds) => void (system.waited += milliseconds),
}));

describe('replacing a file', () => {
  let folder;
  beforeEach(() => void ((folder = newFolder({ 'map.json': 'old' })), (system.waited = 0)));
  const state = () => [readdirSync(folder), readFileSync(join(folder, 'map.json'), 'utf8')];

  test('waits while Windows refuses for a moment', async () => {
    system.refusals = ['EPERM', 'EBUSY', 'EACCES', 'EPERM'];
    await writeWhole(join(folder, 'map.json'), 'new');
    expect(state()).toEqual([['map.json'], 'new']);
  });

  test.each([
    ['EBUSY', /another program has it open/, 10_000],
    ['ENOSPC', /the disk is full/, 0],
  ])('gives up on a lasting %s, and leaves the old one', async (code, message, waited) => {
    system.refusals = Array(99).fill(code);
    await expect(writeWhole(join(folder, 'map.json'), 'new')).rejects.toThrow(message);
    expect([state(), system.waited]).toEqual([[['map.json'], 'old'], waited]);
  });
});

test.each([
  ['no control groups', '', {}, Infinity],
  ['no quota', '0::/', { 'cpu.max': 'max 100000\n' }, Infinity],
  ["Docker's --cpus 1.5", '0::/', { 'cpu.max': '150000 100000\n' }, 1.5],
  ['a quota further up', '0::/pods/a', { 'pods/cpu.max': '200000 100000\n', 'pods/a/cpu.max': 'max 100000\n' }, 2],
  [
    'version 1',
    '5:cpuset:/x\n4:cpu,cpuacct:/docker/a',
    { 'cpu/cpu.cfs_quota_us': '50000\n', 'cpu/cpu.cfs_period_us': '100000\n' },
    0.5,
  ],
  [
    'version 1 and no quota',
    '4:cpu:/',
    { 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100000\n' },
    Infinity,
  ],
])('the CPU quota with %s', (_, membership, groups, cores) => {
  const files = Object.entries(groups).map(([path, text]) => [`sys/fs/cgroup/${path}`, text]);
  expect(cpuQuota(newFolder({ 'proc/self/cgroup': `${membership}\n`, ...Object.fromEntries(files) }))).toBe(cores);
});

test('"serve" follows links within its folder, and none out of it', async () => {
  const outside = newFolder({ 'index.html': 'secret', 'notes.txt': 'secret' });
  const site = newFolder({ 'tiles/map.json': '{}', 'index.html': 'page', 'inner/readme.txt': 'ours' });
  symlinkSync(outside, join(site, 'out'), 'junction');
  symlinkSync(join(site, 'inner'), join(site, 'alias'), 'junction');
  for (const name of ['index.html', 'notes.txt']) symlinkSync(join(outside, name), join(site, 'inner', name));
  // The folder itself may be given through a link.
  const link = join(newFolder(), 'site');
  symlinkSync(site, link, 'junction');
  const server = await serve({ inputs: [link], port: 0 });
  onTestFinished(() => server.close().closeAllConnections());
  const get = async (path) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${path}`);
    return response.ok ? response.text() : response.status;
  };
  const answers = { '': 'page', 'alias/readme.txt': 'ours', 'none.txt': 404, '%zz': 400 };
  for (const path of ['out/', 'out/notes.txt', '%6fut/notes.txt', 'inner/', 'alias/notes.txt']) answers[path] = 403;
  for (const [path, expected] of Object.entries(answers)) expect(await get(path), path).toBe(expected);
  expect(await get('inner%2f')).not.toBe('secret');
});
