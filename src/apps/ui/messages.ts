import type { Renderer } from 'voxelight';
import { byId, element } from './dom.js';
import { say } from './language.js';

const SHOWN_MILLISECONDS = 9000;
const MAX_MESSAGES = 3;

export interface Message {
  update(text: string): void;
  close(): void;
}

type Actions = Record<string, () => unknown>;

/** Shows a message over the world. An error, or a message with actions, stays until it is closed or pushed out. */
export function tell(english: string, actions: Actions = {}, isError = false): Message {
  const text = say(english);
  const list = byId('messages');
  for (const other of list.children) if (other.firstChild?.textContent === text) other.remove();
  const message = addMessage(text, actions, isError ? 'error' : '');
  const passing = list.querySelectorAll(':scope > :not(.lasting)');
  if (passing.length > MAX_MESSAGES) passing[0].remove();
  if (!isError && Object.keys(actions).length === 0) setTimeout(() => message.close(), SHOWN_MILLISECONDS);
  return message;
}

/** A message about a lasting fault. It stays on screen from `show` until `hide`, and cannot be dismissed. */
export class Notice {
  private message: Message | undefined;
  private text: string | undefined;

  /** Aborting the signal hides the notice. */
  constructor(signal?: AbortSignal) {
    signal?.addEventListener('abort', () => this.hide());
  }

  show(text: string, actions: Actions = {}): void {
    if (text === this.text) return;
    this.hide();
    [this.message, this.text] = [addMessage(text, actions, 'error lasting'), text];
  }

  hide(): void {
    this.message?.close();
    this.message = this.text = undefined;
  }
}

function addMessage(text: string, actions: Actions, className: '' | 'error' | 'error lasting'): Message {
  const isLasting = className === 'error lasting';
  const words = element('span', {}, text);
  const close = (): void => box.remove();
  const buttons = Object.entries(actions).map(([label, act]) =>
    element('button', { onclick: () => (isLasting || close(), attempt(act)) }, label),
  );
  if (!isLasting) buttons.push(element('button', { ariaLabel: say('Dismiss'), onclick: close }, '×'));
  const box = element('div', { className, role: className ? 'alert' : null }, words, element('p', {}, ...buttons));
  byId('messages').append(box);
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

/** A page shows one world at a time. */
const failing = new Notice();

/** Shows a renderer's errors. A host that is down fails for many chunks, but gets one notice while the outage lasts. */
export function tellErrors(renderer: Renderer): void {
  renderer.on('warning', ({ message }) => tell(message));
  renderer.on('error', (error) => error.code === 'source-failed' || tellError(error));
  renderer.on('frame', () => {
    const cause = renderer.world.sourceError?.cause as Error | undefined;
    if (cause) failing.show(`${say('Part of the world has not loaded, and is being tried again.')} ${cause.message}`);
    else failing.hide();
  });
}
