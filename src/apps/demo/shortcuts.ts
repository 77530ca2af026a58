import type { Cameras } from '../ui/cameras.js';
import { byId } from '../ui/dom.js';
import { attempt } from '../ui/messages.js';
import type { Editor } from './editor.js';
import type { Edits } from './edits.js';
import { MIDDLE } from './pointer.js';

/**
 * Keys are matched by their position on the keyboard. Undo and redo are also matched by letter, as in other programs.
 */
export function wireShortcuts(editor: Editor, cameras: Cameras, edits: Edits, signal: AbortSignal): void {
  const actionFor = ({
    code,
    key,
    ctrlKey,
    metaKey,
    altKey,
    shiftKey,
    target,
  }: KeyboardEvent): (() => unknown) | undefined => {
    if (ctrlKey || metaKey) {
      const letter = /^[yz]$/i.test(key) ? `Key${key.toUpperCase()}` : code;
      if (letter === 'KeyZ' && !shiftKey) return () => edits.undo();
      return letter === 'KeyZ' || letter === 'KeyY' ? () => edits.redo() : undefined;
    }
    // Plus and minus zoom, wherever they are on the keyboard.
    if (altKey || (/^[+=-]$/.test(key) && cameras.zoomsByKeys)) return undefined;
    if (/^Digit[1-9]$/.test(code)) return () => editor.palette.toggleAt(Number(code.at(-1)) - 1);
    const isOnButton = target instanceof Element && target.closest('button, a, input') !== null;
    return {
      Enter: isOnButton ? undefined : () => editor[shiftKey ? 'erase' : 'click'](MIDDLE),
      KeyE: () => editor.pick(editor.aim ?? MIDDLE),
      KeyR: () => editor.palette.turn('y'),
      KeyT: () => editor.palette.turn(shiftKey ? 'z' : 'x'),
      BracketLeft: () => editor.resizeBrush(-1),
      BracketRight: () => editor.resizeBrush(1),
      KeyM: () => cameras.next(),
      KeyL: () => cameras.lockPointer(),
      KeyP: () => byId('photo-mode').click(),
      KeyH: () => byId('help').click(),
    }[code];
  };

  addEventListener(
    'keydown',
    (event) => {
      const action =
        event.target instanceof Element && event.target.closest('dialog, select, #visit')
          ? undefined
          : actionFor(event);
      if (!action) return;
      event.preventDefault();
      attempt(action);
    },
    { signal },
  );
}
