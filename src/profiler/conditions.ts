import { version } from '../../package.json';
import { isSoftwareAdapter } from '../gpu/device.js';
import type { Renderer } from '../renderer/renderer.js';
import type { Conditions } from './report.js';

/** JSON has no infinity, and a report must equal its own JSON. */
const asJson = (_: string, value: unknown): unknown => (value === Infinity ? 'Infinity' : value);

export function conditionsOf(renderer: Renderer, size: Conditions['size']): Conditions {
  const { settings, quality, device, formats, engine } = renderer;
  const fixed = {
    antialias: formats.scene.sampleCount > 1,
    hdr: formats.isHdr,
    memoryBudget: engine.gpu.memory.budgetBytes,
  };
  return {
    version,
    runtime: describeRuntime(),
    size,
    quality,
    settings: JSON.parse(JSON.stringify({ ...settings, ...fixed }, asJson)) as Conditions['settings'],
    isSoftwareAdapter: isSoftwareAdapter(device),
  };
}

function describeRuntime(): string {
  const agent = globalThis.navigator?.userAgent ?? '';
  // Chrome's text also names Safari, and Edge's names both.
  for (const [name, mark] of Object.entries({ Edge: 'Edg', Firefox: 'Firefox', Chrome: 'Chrome', Safari: 'Version' })) {
    const major = new RegExp(`${mark}/(\\d+)`).exec(agent)?.[1];
    if (major) return `${name} ${major}`;
  }
  const node = globalThis.process?.versions?.node;
  return node ? `Node ${parseInt(node)}` : agent;
}
