// Says what to try next, from where a report's time goes.

import { sumOf } from './records.js';
import type { ProfileReport } from './report.js';
import { type StageRow, stageRowsOf } from './rows.js';
import { type Setting, stageInfoOf } from './stage-table.js';
import { formatCount, formatMs, formatShare } from './words.js';

/** A setting that governs less of the frame than this is not worth a line. */
const MIN_SHARE = 0.08;
const MAX_SETTINGS = 3;
/** Occlusion culling is not worth its passes if it hides less than this fraction of the pages. */
const MIN_OCCLUDED = 0.05;

export function adviceFor(report: ProfileReport): string[] {
  const rows = stageRowsOf(report).toSorted((a, b) => b.share - a.share);
  const bySetting = [...new Set(rows.map(({ name }) => stageInfoOf(name).setting))].flatMap((setting) => {
    const stages = rows.filter(({ name }) => stageInfoOf(name).setting === setting);
    const share = sumOf(stages, (row) => row.share);
    return setting && share >= MIN_SHARE ? { setting, stages, share } : [];
  });
  const dearest = bySetting.sort((a, b) => b.share - a.share).slice(0, MAX_SETTINGS);
  return [
    ...aboutMainThread(report),
    ...dearest.map(
      ({ setting, stages, share }) =>
        `${subjectOf(stages)} ${formatShare(share)}. ${remedyFor(setting, stages, report)}`,
    ),
    ...rows.flatMap(aboutCallersPass),
    ...aboutOcclusion(report, rows),
    ...(report.conditions?.isSoftwareAdapter
      ? ['This is a software adapter. On a real GPU the counts hold, and the shares differ.']
      : []),
  ];
}

function subjectOf([first, second, ...others]: StageRow[]): string {
  if (!second) return `${first.name} takes`;
  return others.length > 0
    ? `${first.name}, ${second.name} and ${others.length} more take`
    : `${first.name} and ${second.name} take`;
}

function remedyFor(setting: Setting, stages: StageRow[], { stats, conditions }: ProfileReport): string {
  const [{ name, work }] = stages;
  switch (setting) {
    case 'pixelRatio':
      return 'The cost follows the pixels: a pixelRatio or a size of 0.7 times as much halves it.';
    case 'shadows':
      return `The maps were drawn again in ${work?.frames ?? 'some'} frames, for an edit, a moving prop, or a move of the sun or the camera. Hold the sun still, or try shadows=false.`;
    case 'antialias':
      return 'Leave antialias out, for the cheaper temporal antialiasing.';
    case 'debugView':
      return "Set debugView to 'none' before you measure.";
    case 'detailDistance': {
      const { group } = stageInfoOf(name);
      if (conditions?.scenario === 'edit' && (group === 'Meshing' || group === 'Lighting'))
        return 'An edit meshes its chunk, and lights every chunk within 15 blocks. Edits near each other in one frame share that work.';
      if (group === 'Meshing' || group === 'Lighting')
        return 'The cost follows the chunks that load or change. A lower detailDistance loads fewer, and a lower chunksPerFrame spreads them over more frames.';
      return `The cost follows the quads, of which ${formatCount(stats.quadsDrawn)} are drawn. A lower detailDistance or quality makes far cells larger.`;
    }
    default:
      return `Try ${setting}=false.`;
  }
}

function aboutCallersPass({ name, share }: StageRow): string[] {
  return stageInfoOf(name).group === 'Your passes' && share >= MIN_SHARE
    ? [`Your own pass ${name} takes ${formatShare(share)}.`]
    : [];
}

function aboutMainThread({ frame, cpu }: ProfileReport): string[] {
  if (!frame?.gpu || frame.cpu.median <= frame.gpu.median) return [];
  const isLoading = (cpu.update?.median ?? 0) > frame.cpu.median / 2;
  return [
    `The main thread takes ${formatMs(frame.cpu.median)} ms, which is longer than the GPU, so a cheaper picture gains nothing.${isLoading ? ' Most of that is loading: lower streamingMilliseconds or chunksPerFrame.' : ''}`,
  ];
}

function aboutOcclusion({ stats: { pages } }: ProfileReport, rows: StageRow[]): string[] {
  const inView = pages.drawn + pages.occluded;
  if (!rows.some(({ name }) => name === 'build-hi-z') || pages.occluded >= inView * MIN_OCCLUDED) return [];
  return [
    `Occlusion culling hides only ${pages.occluded} of ${formatCount(inView)} pages here. Try occlusionCulling=false.`,
  ];
}
