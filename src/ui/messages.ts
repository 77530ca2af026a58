import type { Renderer } from 'voxelight';
import { byId, element } from './dom.js';

const SHOWN_MILLISECONDS = 9000;
const MAX_MESSAGES = 3;

export interface Message {
  update(text: string): void;
  close(): void;
}

/** A note over the world. One with actions, or an error, stays until it is closed or pushed out. */
export function tell(text: string, actions: Record<string, () => unknown> = {}, isError = false): Message {
  const list = byId('messages');
  const words = element('span', {}, text);
  const close = (): void => box.remove();
  const buttons = Object.entries(actions).map(([label, act]) =>
    element('button', { onclick: () => (close(), attempt(act)) }, label),
  );
  const dismiss = element('button', { ariaLabel: 'Dismiss', onclick: close }, '×');
  const box = element(
    'div',
    isError ? { className: 'error', role: 'alert' } : {},
    words,
    element('p', {}, ...buttons, dismiss),
  );
  for (const other of list.children) if (other.firstChild?.textContent === text) other.remove();
  list.append(box);
  if (list.children.length > MAX_MESSAGES) list.firstElementChild!.remove();
  if (!isError && buttons.length === 0) setTimeout(close, SHOWN_MILLISECONDS);
  return { update: (next) => (words.textContent = next), close };
}

export function tellError(error: unknown, about?: string): void {
  if (error instanceof DOMException && error.name === 'AbortError') return;
  tell(`${about ? `${about}: ` : ''}${error instanceof Error ? error.message : String(error)}`, {}, true);
}

/** Runs something that the user asked for, and tells them if it fails. */
export function attempt(act: () => unknown, about?: string): void {
  (async () => act())().catch((error: unknown) => tellError(error, about));
}

/** Resolves to whether the user agreed. They can fill in `fields` first. */
export function ask(
  title: string,
  text: string,
  confirm: string,
  fields: Record<string, HTMLElement> = {},
): Promise<boolean> {
  const dialog = byId<HTMLDialogElement>('question-dialog');
  byId('question-title').textContent = title;
  byId('question-text').textContent = text;
  byId('question-confirm').textContent = confirm;
  byId('question-fields').replaceChildren(
    ...Object.entries(fields).map(([label, input]) => element('label', {}, label, input)),
  );
  dialog.returnValue = '';
  dialog.showModal();
  Object.values(fields)[0]?.focus();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === 'yes')));
}

/** Covers the page, when nothing can be shown. */
export function showFailure(error: Error): void {
  const failure = byId('failure');
  failure.querySelector('p')!.textContent = error.message;
  failure.hidden = false;
}

/** Tells of a renderer's errors. A host that is down fails for many chunks, and that is one message. */
export function tellErrors(renderer: Renderer): void {
  let failing: Message | undefined;
  renderer.on('warning', ({ message }) => tell(message));
  renderer.on('error', (error) => {
    if (error.code !== 'source-failed') return tellError(error);
    failing?.close();
    failing = tell(`Part of the world has not loaded, and will be tried again. ${(error.cause as Error).message}`);
  });
}
