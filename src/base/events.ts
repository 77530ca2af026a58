import { show, VoxelightError } from './errors.js';
import { getOrMake } from './get-or-make.js';

/** Typed listeners by event name. `Events` maps each name to its payload. */
export class Emitter<Events> {
  private readonly listeners = new Map<keyof Events, Set<(payload: never) => void>>();
  /** The calls to listeners that `emit` has yet to make. */
  private readonly pending = new Map<keyof Events, (() => void)[]>();

  constructor(names: readonly (keyof Events)[]) {
    for (const name of names) this.listeners.set(name, new Set());
  }

  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void {
    const listeners = this.listeners.get(name);
    if (!listeners) {
      const known = [...this.listeners.keys()].join(', ');
      throw new VoxelightError('invalid-argument', `There is no event ${show(name)}. The events are: ${known}.`);
    }
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  has(name: keyof Events): boolean {
    return this.listeners.get(name)!.size > 0;
  }

  /**
   * Returns whether anyone listened. A listener that throws is reported and does not stop the others. If a listener
   * causes another event of this name, the later listeners get the first event first.
   */
  emit<Name extends keyof Events>(name: Name, payload: Events[Name]): boolean {
    const hasListeners = this.has(name);
    const pending = getOrMake(this.pending, name, () => []);
    for (const listener of this.listeners.get(name)!) pending.push(() => listener(payload as never));
    for (let call = pending.shift(); call; call = pending.shift()) {
      try {
        call();
      } catch (error) {
        console.error(error);
      }
    }
    return hasListeners;
  }
}
