import type { Model } from './model.js';
import type { Prop, PropState } from './prop.js';

/** The approximate size of a prop and its earlier state on a JavaScript heap. */
const PROP_BYTES = 512;

/** The states of some props before a transaction added, changed or removed them. */
export class PropJournal {
  private readonly before = new Map<Prop, Partial<PropState>>();

  get isEmpty(): boolean {
    return this.before.size === 0;
  }

  get byteSize(): number {
    return this.before.size * PROP_BYTES;
  }

  /** The models that only this journal may still hold. */
  get models(): Model[] {
    return [...this.before].flatMap(([prop, { isPlaced, frames }]) => frames ?? (isPlaced ? prop.frames : []));
  }

  /** Call this before a prop may change. */
  note(prop: Prop): void {
    if (!this.before.has(prop)) this.before.set(prop, prop.state);
  }

  /** Takes over the changes of a transaction that ran inside this one. */
  append(inner: PropJournal): void {
    for (const [prop, fields] of inner.before)
      if (!this.before.has(prop)) this.before.set(prop, { ...prop.state, ...fields });
  }

  /** Forgets the fields that did not change, so that an undo leaves later changes to them alone. */
  close(): void {
    for (const [prop, before] of this.before) {
      const now = prop.state;
      const changed = Object.entries(before).filter(([field, value]) => !isSame(value, now[field as keyof PropState]));
      if (changed.length > 0) this.before.set(prop, Object.fromEntries(changed));
      else this.before.delete(prop);
    }
  }

  revert(): void {
    // Parents are restored last, as a mix of old and new ones could form a loop.
    for (const [prop, { parent, ...fields }] of this.before)
      prop.restore(parent === undefined ? fields : { ...fields, parent: null });
    for (const [prop, { parent }] of this.before) if (parent && !parent.isWithin(prop)) prop.restore({ parent });
    for (const [prop, { isPlaced }] of this.before)
      if (isPlaced === false || prop.parent?.state.isPlaced === false) prop.remove();
  }
}

function isSame(first: unknown, second: unknown): boolean {
  if (!Array.isArray(first) || !Array.isArray(second)) return first === second;
  return first.length === second.length && first.every((value, at) => value === second[at]);
}
