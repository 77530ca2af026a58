import { byId } from './dom.js';

/** Selects the controls that take no typed text. */
const CLICKED_CONTROL = 'button, select, input:is([type=color], [type=range], [type=checkbox])';

/**
 * A control keeps the focus after a click, and would take the keys that were meant for the world. This passes those on
 * to the canvas. Someone who has come to a control with the Tab key keeps it.
 */
export function keepKeysOnCanvas(): void {
  const canvas = byId('view');
  let usesPointer = false;
  const passOn = (event: KeyboardEvent): void => {
    const { target } = event;
    usesPointer &&= event.key !== 'Tab';
    const isOnControl = target instanceof Element && target.matches(CLICKED_CONTROL) && !target.closest('dialog');
    // Shift may be the start of Shift+Tab.
    if (!usesPointer || !isOnControl || event.key === 'Shift') return;
    event.stopImmediatePropagation();
    canvas.focus();
    if (!canvas.dispatchEvent(new KeyboardEvent(event.type, event))) event.preventDefault();
  };
  addEventListener('pointerdown', () => (usesPointer = true), { capture: true });
  addEventListener('keydown', passOn, { capture: true });
}
