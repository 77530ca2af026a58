import type { Settings } from '../renderer/frame/settings.js';
import { DebugView } from '../renderer/shading/layouts.js';
import type { Profiler } from './profiler.js';
import { describeStats, type FrameRecord, NO_TIMESTAMPS, type ProfileReport, totalsOf } from './report.js';

const REFRESH_MILLISECONDS = 400;
const GRAPH = { width: 640, height: 160, frames: 80 };

const MARKUP = `
<style>
  :host { display: block; width: 21rem; max-width: 100%; color: #e8ecf2; font: 12px/1.45 system-ui, sans-serif; }
  section { padding: 12px; border-radius: 12px; background: #12161deb; }
  canvas { display: block; width: 100%; border-radius: 6px; background: #0006; }
  table { width: 100%; margin: 8px 0; border-collapse: collapse; font-variant-numeric: tabular-nums; }
  th, td { padding: 0; text-align: right; font-weight: inherit; }
  th:first-child { text-align: left; }
  thead, p { color: #a5b0c0; }
  i { display: inline-block; width: 9px; height: 9px; margin-right: 6px; border-radius: 2px; }
  p { margin: 0 0 8px; white-space: pre-line; }
  div { display: flex; flex-wrap: wrap; gap: 6px 10px; align-items: center; margin-top: 6px; }
  button, select { padding: 3px 8px; border: 0; border-radius: 6px; background: #2c3442; color: inherit; font: inherit; }
</style>
<section aria-label="Profiler">
  <canvas width="${GRAPH.width}" height="${GRAPH.height}" role="img" aria-label="Time by stage, over the last frames"></canvas>
  <table><thead><tr><th>ms</th><th>median</th><th>p95</th></tr></thead><tbody></tbody></table>
  <p></p>
  <div><button id="mesh">Mesh again</button><button id="light">Light again</button><button id="trace">Save trace</button></div>
  <div>
    <label>View <select></select></label>
    <label><input type="checkbox" id="occlusionCulling"> Occlusion</label>
    <label><input type="checkbox" id="freezeCulling"> Freeze</label>
  </div>
</section>`;

/** Shows a profiler's figures inside `parent`, live. Returns a function that takes the panel away. */
export function mountProfilerPanel(profiler: Profiler, parent: Element): () => void {
  const host = parent.appendChild(document.createElement('div'));
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = MARKUP;
  wireControls(root, profiler);

  const colors = new Map<string, string>();
  const colorOf = (stage: string): string =>
    colors.get(stage) ?? colors.set(stage, `hsl(${(colors.size * 137.5 + 30) % 360} 70% 62%)`).get(stage)!;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const refresh = async (): Promise<void> => {
    const report = await profiler.report();
    if (!host.isConnected && timer) return;
    showFigures(root, report, colorOf);
    drawGraph(
      root.querySelector('canvas')!,
      profiler.frames.slice(-GRAPH.frames),
      report.hasTimestamps ? 'gpu' : 'cpu',
      colorOf,
    );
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

function wireControls(root: ShadowRoot, profiler: Profiler): void {
  const { renderer } = profiler;
  root.getElementById('mesh')!.onclick = () => profiler.meshAgain();
  root.getElementById('light')!.onclick = () => profiler.lightAgain();
  root.getElementById('trace')!.onclick = async () => {
    const href = URL.createObjectURL(new Blob([await profiler.trace()], { type: 'application/json' }));
    Object.assign(document.createElement('a'), { href, download: 'voxelight-trace.json' }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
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

function showFigures(root: ShadowRoot, report: ProfileReport, colorOf: (stage: string) => string): void {
  const body = root.querySelector('tbody')!;
  body.replaceChildren();
  for (const side of ['gpu', 'cpu'] as const) {
    for (const [stage, { median, p95 }] of Object.entries(report[side])) {
      const row = body.insertRow();
      const swatch = document.createElement('i');
      if (side === 'gpu' || !report.hasTimestamps) swatch.style.background = colorOf(stage);
      row.appendChild(document.createElement('th')).append(swatch, side === 'cpu' ? `CPU ${stage}` : stage);
      for (const value of [median, p95]) row.insertCell().textContent = value.toFixed(2);
    }
  }
  root.querySelector('p')!.textContent = [
    ...(report.hasTimestamps ? [] : [NO_TIMESTAMPS]),
    ...describeStats(report.stats),
  ].join('\n');
}

function drawGraph(
  canvas: HTMLCanvasElement,
  frames: FrameRecord[],
  side: 'gpu' | 'cpu',
  colorOf: (stage: string) => string,
): void {
  const context = canvas.getContext('2d')!;
  const stacks = frames.map((frame) => totalsOf(frame[side]));
  const tallest = Math.max(0.1, ...stacks.map((stack) => [...stack.values()].reduce((sum, part) => sum + part, 0)));
  const barWidth = GRAPH.width / GRAPH.frames;
  context.clearRect(0, 0, GRAPH.width, GRAPH.height);
  stacks.forEach((stack, index) => {
    let top = GRAPH.height;
    for (const [stage, milliseconds] of stack) {
      const height = (milliseconds / tallest) * GRAPH.height * 0.82;
      context.fillStyle = colorOf(stage);
      context.fillRect(GRAPH.width - (stacks.length - index) * barWidth, (top -= height), barWidth - 1, height);
    }
  });
  context.fillStyle = '#a5b0c0';
  context.font = '22px system-ui, sans-serif';
  context.fillText(`${side.toUpperCase()}, up to ${tallest.toFixed(1)} ms a frame`, 8, 22);
}
