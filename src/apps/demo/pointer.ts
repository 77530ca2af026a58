import { attempt } from '../ui/messages.js';
import type { Editor, Point } from './editor.js';

export const MIDDLE: Point = [0.5, 0.5];
/** A press that moves this far is a drag, as it is for the camera's controls. */
const DRAG_PIXELS = 5;

/** Turns presses on the canvas into edits. A drag, or a press with two fingers, is the camera's and never edits. */
export function wirePointer(canvas: HTMLCanvasElement, editor: Editor, signal: AbortSignal): void {
  const isLocked = (): boolean => document.pointerLockElement === canvas;
  const pointOf = ({ offsetX, offsetY }: PointerEvent): Point => [
    offsetX / canvas.clientWidth,
    offsetY / canvas.clientHeight,
  ];
  const listen = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => unknown,
  ): void => canvas.addEventListener(name, listener, { signal, passive: true });
  let press: PointerEvent | undefined;

  listen('pointerdown', (event) => {
    press = event.isPrimary && event.button === 0 && !isLocked() ? event : undefined;
  });
  listen('pointermove', (event) => {
    if (isLocked()) return;
    if (press && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= DRAG_PIXELS)
      press = undefined;
    editor.aim = event.pointerType !== 'touch' && (press || event.buttons === 0) ? pointOf(event) : undefined;
  });
  listen('pointerup', (event) => {
    if (event.pointerId !== press?.pointerId) return;
    press = undefined;
    attempt(() => editor[event.shiftKey ? 'erase' : event.altKey ? 'pick' : 'click'](pointOf(event)));
  });
  listen('pointercancel', () => (press = undefined));
  listen('pointerleave', () => !isLocked() && (editor.aim = undefined));

  document.addEventListener('pointerlockchange', () => (editor.aim = isLocked() ? MIDDLE : undefined), { signal });
  // Unlike pointerdown, mousedown also fires for a second button while the first is held.
  listen('mousedown', ({ button }) => {
    const action = (['erase', 'pick', 'place'] as const).at(button);
    if (isLocked() && action) attempt(() => editor[action](MIDDLE));
  });
  listen('wheel', ({ deltaY }) => isLocked() && editor.palette.step(Math.sign(deltaY)));
}
