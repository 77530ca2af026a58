// Says what to try next, from where a report's time goes.

import { sumOf } from './records.js';
import type { ProfileReport } from './report.js';
import { type StageRow, stageRowsOf } from './rows.js';
import { type Setting, stageInfoOf } from './stage-table.js';
import { formatCount, formatMs, formatShare } from './words.js';

/** A cause that accounts for less of the frame than this is not worth a line. */
const MIN_SHARE = 0.08;
const MAX_CAUSES = 3;
/** Occlusion culling is not worth its passes if it hides less than this fraction of the pages. */
const MIN_OCCLUDED = 0.05;

export function adviceFor(report: ProfileReport): string[] {
  const rows = stageRowsOf(report).toSorted((a, b) => b.share - a.share);
  const byCause = [...new Set(rows.map(causeOf))].flatMap((cause) => {
    const stages = rows.filter((row) => causeOf(row) === cause);
    const share = sumOf(stages, (row) => row.share);
    return cause && share >= MIN_SHARE ? { cause, stages, share } : [];
  });
  const dearest = byCause.sort((a, b) => b.share - a.share).slice(0, MAX_CAUSES);
  return [
    ...aboutMainThread(report),
    ...dearest.map(
      ({ cause, stages, share }) => `${subjectOf(stages)} ${formatShare(share)}. ${remedyFor(cause, stages, report)}`,
    ),
    ...rows.flatMap(aboutCallersPass),
    ...aboutOcclusion(report, rows),
    ...(report.conditions?.isSoftwareAdapter
      ? ['This is a software adapter. On a real GPU the counts hold, and the shares differ.']
      : []),
  ];
}

/** A stage's cost follows its setting. Meshing and lighting share theirs with drawing, but have another remedy. */
function causeOf({ name }: StageRow): Setting | 'chunks' | null {
  const { group, setting } = stageInfoOf(name);
  return setting && (group === 'Meshing' || group === 'Lighting') ? 'chunks' : setting;
}

function subjectOf([first, second, ...others]: StageRow[]): string {
  if (!second) return `${first.name} takes`;
  return others.length > 0
    ? `${first.name}, ${second.name} and ${others.length} more take`
    : `${first.name} and ${second.name} take`;
}

function remedyFor(cause: Setting | 'chunks', stages: StageRow[], { stats, conditions }: ProfileReport): string {
  const [{ work }] = stages;
  switch (cause) {
    case 'pixelRatio':
      return 'The cost follows the pixels: a pixelRatio or a size of 0.7 times as much halves it.';
    case 'shadows':
      return `The maps were drawn again in ${work?.frames ?? 'some'} frames, for an edit, a moving prop, or a move of the sun or the camera. Move the sun more slowly, or try shadows=false.`;
    case 'antialias':
      return 'Leave antialias out, for the cheaper temporal antialiasing.';
    case 'debugView':
      return "Set debugView to 'none' before you measure.";
    case 'chunks':
      return conditions?.scenario === 'edit'
        ? 'An edit meshes its chunk, and lights every chunk within 15 blocks. Edits near each other in one frame share that work.'
        : 'The cost follows the chunks that load or change. A lower detailDistance loads fewer, and a lower chunksPerFrame spreads them over more frames.';
    case 'detailDistance':
      return `The cost follows the quads, of which ${formatCount(stats.quadsDrawn)} are drawn. A lower detailDistance or quality makes far cells larger.`;
    default:
      return `Try ${cause}=false.`;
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

function aboutOcclusion({ stats: { pages }, conditions }: ProfileReport, rows: StageRow[]): string[] {
  // New meshes have no last frame to go on, so they hide nothing.
  if (conditions?.scenario === 'load' || conditions?.scenario === 'rebuild') return [];
  const inView = pages.drawn + pages.occluded;
  if (!rows.some(({ name }) => name === 'build-hi-z') || pages.occluded >= inView * MIN_OCCLUDED) return [];
  return [
    `Occlusion culling hides ${pages.occluded} of ${formatCount(inView)} pages here. Try occlusionCulling=false.`,
  ];
}
