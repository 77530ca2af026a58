// The list of sets, markers and players, with its search.

import { byId, element } from '../../ui/dom.js';
import { say } from '../../ui/language.js';

/** A longer list would be slow to build, and nobody scrolls through it. The search finds the rest. */
const MAX_LISTED = 100;

export interface Entry {
  label: string;
  choose: () => void;
  isPressed?: boolean;
}

export interface Group {
  id: string;
  label: string;
  entries: Entry[];
  /** For a group that can be hidden. */
  toggle?: { isOn: boolean; set: (isOn: boolean) => void };
  /** Whether it is listed only among the results of a search. */
  isSearchOnly?: boolean;
}

export class Panel {
  private readonly box = byId<HTMLElement>('panel');
  private readonly search = byId<HTMLInputElement>('search');
  private readonly openGroups = new Set<string>();

  /** `onSearch` may load more to search in. */
  constructor(
    private readonly groups: () => Group[],
    onSearch: () => void,
  ) {
    byId('places').onclick = () => this.setOpen(!this.isOpen);
    this.search.oninput = () => (onSearch(), this.update());
    this.search.onkeydown = ({ key }) => {
      if (key === 'Enter') this.box.querySelector<HTMLElement>('li button')?.click();
    };
  }

  get isOpen(): boolean {
    return !this.box.hidden;
  }

  /** On a phone, the keyboard would cover the list, so by default the search gets no focus there. */
  setOpen(isOpen: boolean, startsSearch = !matchMedia('(pointer: coarse)').matches): void {
    const hadFocus = this.box.contains(document.activeElement);
    this.box.hidden = !isOpen;
    byId('places').ariaExpanded = String(isOpen);
    this.update();
    if (isOpen && startsSearch) this.search.focus();
    if (!isOpen && hadFocus) byId('places').focus();
  }

  update(): void {
    if (!this.isOpen) return;
    const words = fold(this.search.value).split(/\s+/).filter(Boolean);
    const sections = this.groups().flatMap((group) => {
      if (words.length === 0)
        return group.isSearchOnly ? [] : this.sectionOf(group, group.entries, this.openGroups.has(group.id));
      const found = group.entries.filter(({ label }) => words.every((word) => fold(label).includes(word)));
      return found.length > 0 ? this.sectionOf(group, found, true) : [];
    });
    const { key } = (document.activeElement as HTMLElement).dataset ?? {};
    byId('groups').replaceChildren(...(sections.length > 0 ? sections : [element('p', {}, say('Nothing found'))]));
    // A poll rebuilds the list under the visitor's keys.
    if (key)
      [...this.box.querySelectorAll<HTMLElement>('[data-key]')].find(({ dataset }) => dataset.key === key)?.focus();
  }

  private sectionOf({ id, label, toggle }: Group, entries: Entry[], isOpen: boolean): HTMLElement {
    const keyed = <Part extends HTMLElement>(part: Part, key: string): Part => (
      (part.dataset.key = `${id} ${key}`),
      part
    );
    const heading = element(
      'button',
      { ariaExpanded: String(isOpen) },
      element('span', {}, label),
      element('small', {}, String(entries.length)),
    );
    heading.onclick = () => (this.openGroups[this.openGroups.has(id) ? 'delete' : 'add'](id), this.update());
    const checkbox = toggle && element('input', { type: 'checkbox', checked: toggle.isOn, ariaLabel: label });
    if (checkbox) checkbox.onchange = () => toggle.set(checkbox.checked);
    const items = (isOpen ? entries.slice(0, MAX_LISTED) : []).map(({ label: text, choose, isPressed }, index) => {
      const button = element('button', { ariaPressed: isPressed === undefined ? null : String(isPressed) }, text);
      button.onclick = () => (matchMedia('(max-width: 40rem)').matches && this.setOpen(false), choose());
      return element('li', {}, keyed(button, String(index)));
    });
    const more = isOpen && entries.length > MAX_LISTED ? [element('p', {}, say('Search to find the rest'))] : [];
    const row = element(
      'div',
      { className: 'row' },
      keyed(heading, 'heading'),
      ...(checkbox ? [keyed(checkbox, 'toggle')] : []),
    );
    return element('section', {}, row, element('ul', {}, ...items), ...more);
  }
}

/** A search ignores case and accents. */
function fold(text: string): string {
  return /^[ -~]*$/.test(text) ? text.toLowerCase() : text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}
