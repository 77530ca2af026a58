import { byId } from './dom.js';

const LINGER_MILLISECONDS = 6000;

/** Shows the first screen's hint, until a while after the visitor has first tried anything. */
export function showHint(): void {
  const [hint, tried] = [byId('hint'), new AbortController()];
  const fade = (): void => (tried.abort(), void setTimeout(() => hint.remove(), LINGER_MILLISECONDS));
  hint.hidden = false;
  for (const type of ['pointerdown', 'keydown', 'wheel']) addEventListener(type, fade, { signal: tried.signal });
}
