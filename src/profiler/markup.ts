// The pictures and the table of a report as markup, for the page and the panel. All text goes through `escape`.

import { sumOf } from './records.js';
import type { ProfileReport, TimelineSpan } from './report.js';
import { GROUPS, stageInfoOf, STAGES } from './stage-table.js';
import { type Column, tableOf } from './table.js';
import { formatMs } from './words.js';

/** One for each of `GROUPS`. Neighbours differ in lightness as well as in hue. */
const GROUP_COLORS = [
  '#c89878',
  '#e8923c',
  '#f2d458',
  '#9a86e8',
  '#52c4a0',
  '#4a90e0',
  '#ee7c90',
  '#7adcf0',
  '#a8c85a',
  '#e070e0',
];
const CPU_COLORS = new Map([
  ['update', '#8b97aa'],
  ['draw', '#c3ccda'],
]);
const FRAME_BUDGET_MS = 1000 / 60;
/** The pictures are drawn in per cent of their width, so they fit any screen while their text keeps its size. */
const [LANE_HEIGHT, AXIS_HEIGHT, GRAPH_HEIGHT] = [20, 16, 84];
const MIN_GRAPH_BARS = 30;

export const STYLE = `
  svg { display: block; width: 100%; margin: 2px 0 10px; border-radius: 6px; background: #0005; }
  svg text { fill: #a5b0c0; font-size: 11px; }
  svg svg text { fill: #10141b; }
  h3 { margin: 0; color: #a5b0c0; font: inherit; }
  table { width: 100%; margin: 8px 0; border-collapse: collapse; font-variant-numeric: tabular-nums; }
  th, td { padding: 1px 0 1px 8px; text-align: right; font-weight: inherit; white-space: nowrap; }
  tr > :first-child { padding-left: 0; text-align: left; }
  thead { color: #a5b0c0; }
  .group, .total { font-weight: 600; border-top: 1px solid #ffffff18; }
  .stage > :first-child { padding-left: 15px; }
  th svg { display: inline; width: 9px; height: 9px; margin: 0 6px 0 0; border-radius: 2px; }
  ul { margin: 8px 0; padding-left: 18px; }`;

export function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const percent = (fraction: number): string => `${(fraction * 100).toFixed(3)}%`;
const colorOfGroup = (group: string): string | undefined => GROUP_COLORS[GROUPS.findIndex((name) => name === group)];

export function listMarkup(lines: string[]): string {
  return lines.length > 0 ? `<ul>${lines.map((line) => `<li>${escape(line)}</li>`).join('')}</ul>` : '';
}

/** The median frame on a time axis: one lane for the main thread, and one for each group of passes. */
export function timelineMarkup({ timeline = [] }: ProfileReport): string {
  const laneOf = ({ side, stage }: TimelineSpan): string => (side === 'cpu' ? 'Main thread' : stageInfoOf(stage).group);
  const lanes = ['Main thread', ...GROUPS].filter((lane) => timeline.some((span) => laneOf(span) === lane));
  const length = timeline.reduce((end, { startMs, durationMs }) => Math.max(end, startMs + durationMs), 0.001);
  const bottom = lanes.length * LANE_HEIGHT + 4;
  const bars = timeline.map((span) => {
    const { stage, startMs, durationMs } = span;
    const [x, y] = [percent(startMs / length), lanes.indexOf(laneOf(span)) * LANE_HEIGHT + 3];
    const [width, color] = [
      percent(Math.max(durationMs / length, 0.002)),
      colorOfGroup(laneOf(span)) ?? CPU_COLORS.get(stage),
    ];
    // An inner picture clips the label to its bar.
    const label = durationMs / length > 0.04 ? `<text x="3" y="13">${escape(stage)}</text>` : '';
    return `<svg x="${x}" y="${y}" width="${width}" height="${LANE_HEIGHT - 2}"><title>${escape(stage)}: ${formatMs(durationMs)} ms</title><rect width="100%" height="100%" rx="2" fill="${color}"/>${label}</svg>`;
  });
  const ticks = ticksUpTo(length).map((time) => {
    const x = percent(time / length);
    return `<line x1="${x}" x2="${x}" y2="${bottom + AXIS_HEIGHT}" stroke="#ffffff18"/><text x="${x}" dx="3" y="${bottom + 11}">${time} ms</text>`;
  });
  return `<h3>The median frame</h3><svg height="${bottom + AXIS_HEIGHT}" role="img" aria-label="Timeline of the median frame">${ticks.join('')}${bars.join('')}</svg>`;
}

/** Up to five round times, which leave room for their labels at the end of the axis. */
function ticksUpTo(length: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(length / 5));
  const step = [1, 2, 5, 10].map((factor) => factor * decade).find((candidate) => length / candidate <= 5)!;
  return Array.from({ length: Math.ceil((0.86 * length) / step) }, (_, index) => Number((index * step).toPrecision(2)));
}

/** A stacked bar for each recent frame, with a line at the budget of 60 frames a second. */
export function historyMarkup({ history = [], hasTimestamps }: ProfileReport): string {
  const totals = history.map((parts) => sumOf(Object.values(parts), (time) => time));
  const tallest = Math.max(0.01, ...totals);
  const pixelsPerMs = (GRAPH_HEIGHT - AXIS_HEIGHT - 2) / tallest;
  const slots = Math.max(history.length, MIN_GRAPH_BARS);
  const bars = history.map((parts, index) => {
    let top = GRAPH_HEIGHT;
    const stack = Object.entries(parts).map(([name, time]) => {
      const [height, color] = [time * pixelsPerMs, colorOfGroup(name) ?? CPU_COLORS.get(name)];
      return `<rect x="${percent(index / slots)}" y="${(top -= height).toFixed(1)}" width="${percent(0.85 / slots)}" height="${height.toFixed(1)}" fill="${color}"/>`;
    });
    return `<g><title>${formatMs(totals[index])} ms</title>${stack.join('')}</g>`;
  });
  const y = GRAPH_HEIGHT - FRAME_BUDGET_MS * pixelsPerMs;
  const hasBudget = FRAME_BUDGET_MS <= tallest;
  const budget = hasBudget ? `<line x2="100%" y1="${y}" y2="${y}" stroke="#fff" stroke-dasharray="3 3"/>` : '';
  const caption = `${hasTimestamps ? 'GPU' : 'Main thread'}, up to ${formatMs(tallest)} ms${hasBudget ? '. Dashed: 60 Hz' : ''}`;
  return `<h3>Recent frames</h3><svg height="${GRAPH_HEIGHT}" role="img" aria-label="Time of the recent frames">${bars.join('')}${budget}<text x="4" y="12">${caption}</text></svg>`;
}

export function tableMarkup(report: ProfileReport, columns: Column[], earlier?: ProfileReport): string {
  const rows = tableOf(report, earlier).map(({ name, level, cells }) => {
    const color = level === 'group' ? colorOfGroup(name) : undefined;
    const swatch = color ? `<svg><rect width="9" height="9" fill="${color}"/></svg>` : '';
    const title = level === 'stage' && STAGES.has(name) ? ` title="${escape(stageInfoOf(name).summary)}"` : '';
    const data = columns.map((column) => `<td>${escape(cells[column] ?? '')}</td>`);
    return `<tr class="${level}"${title}><th scope="row">${swatch}${escape(name)}</th>${data.join('')}</tr>`;
  });
  const head = ['ms', ...columns].map((column) => `<th scope="col">${column}</th>`);
  return `<table><thead><tr>${head.join('')}</tr></thead><tbody>${rows.join('')}</tbody></table>`;
}
