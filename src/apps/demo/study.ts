import type { Box } from 'voxelight';
import type { SchematicInfo } from 'voxelight/minecraft';
import { volumeOf } from '../builds/bounds.js';
import type { Session } from './session.js';

const MAX_CELLS = 2 ** 26;

let current: AbortController | undefined;

/** Shows a box alone, with the panel of its layers and materials. Nothing is built meanwhile. */
export async function study(
  session: Session,
  editor: { isPaused: boolean },
  box: Box,
  name = session.name,
  info?: SchematicInfo | null,
): Promise<void> {
  const { world, renderer } = session;
  if (volumeOf(box) > MAX_CELLS) throw new Error('The box has more than 64 million cells. Select a smaller one.');
  const { showStudy } = await import('../builds/study-panel.js');
  current?.abort();
  const own = (current = new AbortController());
  const signal = AbortSignal.any([own.signal, session.signal]);
  await world.load(box);
  if (signal.aborted) return world.unload(box);
  editor.isPaused = true;
  signal.addEventListener('abort', () => (world.unload(box), (editor.isPaused = false)));
  showStudy(renderer, box, { parent: document.body, name, info, signal, onClose: () => own.abort() });
}
