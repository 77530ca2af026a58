import type { Summary } from '../../maps/bake/bake.js';
import type { Progress } from '../../maps/bake/pyramid.js';
import { SKIP_REASONS, type SkipReason } from '../../maps/bake/recipe.js';
import { printNote } from './terminal.js';

const PRINT_MILLISECONDS = 2000;
const REASON_TEXTS: Record<SkipReason, string> = {
  damaged: 'damaged',
  unfamiliar: 'in a form that Voxelight does not know',
  oversized: 'past a limit',
  unfinished: 'not finished by the game (--unfinished shows them)',
};

/** Prints how far a bake is. The estimate is for the current level. Level 0, with level 1, is nearly all the work. */
export function progressPrinter(): (progress: Progress) => void {
  let [levelStart, lastPrint] = [0, performance.now()];
  return ({ level, done, total }) => {
    const now = performance.now();
    if (done === 0) levelStart = now;
    if (done === 0 || now - lastPrint < PRINT_MILLISECONDS) return;
    lastPrint = now;
    const left = done < total ? `, about ${describeTime(((now - levelStart) * (total - done)) / done)} to go` : '';
    printNote(`Level ${level}: ${done} of ${total} packs${left}`);
  };
}

export function describeTime(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  if (seconds < 100) return `${seconds} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** The lines that say how many game chunks a bake has skipped, and why. */
export function describeSkipped({ skipped, keptCount }: Summary): string[] {
  const parts = SKIP_REASONS.flatMap((reason) => (skipped[reason] ? `${skipped[reason]} ${REASON_TEXTS[reason]}` : []));
  return [
    ...(parts.length > 0 ? [`Chunks skipped: ${parts.join(', ')}.`] : []),
    ...(keptCount > 0 ? [`Of those, the map keeps ${keptCount} as last published.`] : []),
  ];
}
