import { History, type World } from 'voxelight';

/**
 * The user's edits to a world, with undo and redo. Unlike the world's own event, `onEdit` also reports changes to
 * props.
 */
export class Edits {
  /** Goes up with each edit, undo and redo. */
  count = 0;
  private readonly history: History;
  private readonly listeners = new Set<() => void>();

  constructor(world: World) {
    this.history = new History(world);
    world.on('change', () => this.note());
  }

  get canUndo(): boolean {
    return this.history.canUndo;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  /** Returns a function that unsubscribes. */
  onEdit(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  changeVoxels(edit: () => void): void {
    this.history.transact(edit);
  }

  changeProps(edit: () => void): void {
    this.history.transact(edit);
    this.note();
  }

  undo(): void {
    if (this.history.undo()) this.note();
  }

  redo(): void {
    if (this.history.redo()) this.note();
  }

  forget(): void {
    this.history.clear();
  }

  private note(): void {
    this.count++;
    for (const listener of this.listeners) listener();
  }
}
