import type { Settings } from '../renderer/frame/settings.js';
import { DebugView } from '../renderer/shading/layouts.js';
import { adviceFor } from './advice.js';
import { formatReportAsHtml } from './html-report.js';
import { historyMarkup, listMarkup, STYLE, tableMarkup, timelineMarkup } from './markup.js';
import type { Profiler } from './profiler.js';
import type { ProfileReport } from './report.js';
import { describeStats, formatMs, NO_TIMESTAMPS } from './words.js';

const REFRESH_MILLISECONDS = 400;
/** On a narrower screen, the panel starts with only its graph open, so that the world stays in view. */
const ROOMY_SCREEN = '(min-width: 700px) and (min-height: 500px)';

const MARKUP = `
<style>
  :host { display: block; width: 23rem; max-width: 100%; color: #e8ecf2; font: 12px/1.45 system-ui, sans-serif; }
  section { padding: 6px 12px 10px; border-radius: 12px; background: #12161df2; }
  summary { padding: 4px 0; font-weight: 600; cursor: pointer; }
  #stages { overflow-x: auto; }
  #stages :is(th, td) { white-space: normal; }
  #stats { color: #a5b0c0; }
  .controls { display: flex; flex-wrap: wrap; gap: 6px 10px; align-items: center; margin-top: 6px; }
  button, select { padding: 3px 8px; border: 0; border-radius: 6px; background: #2c3442; color: inherit; font: inherit; }
  @media (pointer: coarse) { summary { padding: 9px 0; } button, select { min-height: 36px; } }
  ${STYLE}
  #history h3 { display: none; }
</style>
<section aria-label="Profiler">
  <details open><summary id="totals">Profiler</summary><div id="history"></div></details>
  <details class="roomy"><summary>Timeline</summary><div id="timeline"></div></details>
  <details class="roomy"><summary>Stages</summary><div id="stages"></div></details>
  <details class="roomy"><summary>What to try</summary><div id="advice"></div><div id="stats"></div></details>
  <details class="roomy">
    <summary>Tools</summary>
    <div class="controls">
      <button id="mesh">Mesh again</button><button id="light">Light again</button>
      <button id="trace">Save trace</button><button id="page">Save report</button>
    </div>
    <div class="controls">
      <label>View <select></select></label>
      <label><input type="checkbox" id="occlusionCulling"> Occlusion</label>
      <label><input type="checkbox" id="freezeCulling"> Freeze</label>
    </div>
  </details>
</section>`;

/** Shows a profiler's figures inside `parent`, live. Returns a function that takes the panel away. */
export function mountProfilerPanel(profiler: Profiler, parent: Element): () => void {
  const host = parent.appendChild(document.createElement('div'));
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = MARKUP;
  for (const part of root.querySelectorAll<HTMLDetailsElement>('.roomy')) part.open = matchMedia(ROOMY_SCREEN).matches;
  wireControls(root, profiler);

  const shown = new Map<string, string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const refresh = async (): Promise<void> => {
    const report = await profiler.report();
    if (!host.isConnected && timer) return;
    // Unchanged parts are left alone, so that a tooltip or a selection survives while the renderer is idle.
    for (const [id, markup] of Object.entries(partsOf(report))) {
      if (shown.get(id) !== markup) root.getElementById(id)!.innerHTML = markup;
      shown.set(id, markup);
    }
    timer = setTimeout(keepRefreshing, REFRESH_MILLISECONDS);
  };
  // A refresh fails only once the renderer is destroyed, and then there is nothing more to show.
  const keepRefreshing = (): void => void refresh().catch(() => {});
  keepRefreshing();
  return () => {
    clearTimeout(timer);
    host.remove();
  };
}

/** The markup of each part of the panel, by its id. */
function partsOf(report: ProfileReport): Record<string, string> {
  const { gpu, cpu } = report.frame!;
  return {
    totals: `${gpu ? `GPU ${formatMs(gpu.median)} ms · ` : ''}main thread ${formatMs(cpu.median)} ms`,
    history: historyMarkup(report),
    timeline: timelineMarkup(report),
    stages: tableMarkup(report, report.hasTimestamps ? ['median', 'share', 'work'] : ['median', 'work']),
    advice: listMarkup([...(report.hasTimestamps ? [] : [NO_TIMESTAMPS]), ...adviceFor(report)]),
    stats: listMarkup(describeStats(report)),
  };
}

function save(name: string, type: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function wireControls(root: ShadowRoot, profiler: Profiler): void {
  const { renderer } = profiler;
  root.getElementById('mesh')!.onclick = () => profiler.meshAgain();
  root.getElementById('light')!.onclick = () => profiler.lightAgain();
  root.getElementById('trace')!.onclick = async () =>
    save('voxelight-trace.json', 'application/json', await profiler.trace());
  root.getElementById('page')!.onclick = async () =>
    save('voxelight-profile.html', 'text/html', formatReportAsHtml(await profiler.report()));
  const views = root.querySelector('select')!;
  views.append(
    ...Object.keys(DebugView).map((name) => new Option(name, name, false, name === renderer.settings.debugView)),
  );
  views.onchange = () => renderer.configure({ debugView: views.value as Settings['debugView'] });
  for (const setting of ['occlusionCulling', 'freezeCulling'] as const) {
    const checkbox = root.getElementById(setting) as HTMLInputElement;
    checkbox.checked = renderer.settings[setting];
    checkbox.onchange = () => renderer.configure({ [setting]: checkbox.checked });
  }
}
