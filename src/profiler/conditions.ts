import { version } from '../../package.json';
import { isSoftwareAdapter } from '../gpu/device.js';
import type { Renderer } from '../renderer/renderer.js';
import type { Conditions } from './report.js';

/** JSON has no infinity and no typed arrays, and a report must equal its own JSON. */
const asJson = (_: string, value: unknown): unknown => (value === Infinity ? 'Infinity' : value);

export function conditionsOf(renderer: Renderer): Conditions {
  const { settings, quality, device, passFormat, engine } = renderer;
  const { width, height } = engine.painter.view.targets.size;
  const all = { ...settings, antialias: passFormat.sampleCount > 1 };
  return {
    version,
    runtime: describeRuntime(),
    size: [width, height],
    quality,
    settings: JSON.parse(JSON.stringify(all, asJson)) as Conditions['settings'],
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
