import { ChunkMap } from '../voxels/chunk-map.js';
import { Chunk } from '../voxels/chunk.js';
import { CHUNK_ROWS, type Vec3 } from '../voxels/space.js';
import { CARVED } from '../voxels/voxel.js';
import type { Grid } from './grid/grid.js';
import { Journal } from './grid/journal.js';
import type { ChunkLookup } from './grid/recorder.js';
import { PropJournal } from './prop-journal.js';
import type { World } from './world.js';

/** One transaction's changes to a world's voxels and props, in a form that can be undone. */
export class Step {
  readonly props = new PropJournal();
  private readonly voxels: Journal;
  /** The source that the step was made over. */
  private readonly source: World['terrain'];

  constructor(
    private readonly world: World,
    sourceAt = world.sourceAt,
  ) {
    this.voxels = new Journal(sourceAt);
    this.source = world.terrain;
  }

  get isEmpty(): boolean {
    return this.voxels.isEmpty && this.props.isEmpty;
  }

  /** The size leaves out the shared chunks. */
  get byteSize(): number {
    return this.voxels.byteSize + this.props.byteSize;
  }

  /** The chunks that the step keeps alive, but does not own. */
  sharedChunks(): Chunk[] {
    const modelChunks = this.props.models.flatMap((model) => [...model.grid.chunks.values()]);
    return [...this.voxels.covered.map(([, chunk]) => chunk), ...modelChunks];
  }

  record(edit: () => void): void {
    const { world } = this;
    const outer = world.step;
    [world.step, world.edits.journal] = [this, this.voxels];
    try {
      edit();
    } finally {
      [world.step, world.edits.journal] = [outer, outer?.voxels];
      this.voxels.close();
      this.props.close();
    }
  }

  /** Takes over a transaction that ran inside this one. */
  append(inner: Step): void {
    this.voxels.append(inner.voxels);
    this.props.append(inner.props);
  }

  /** The source's chunks as they are loaded now, or else as they were under this step. */
  knownSource(): ChunkLookup {
    const covered = new ChunkMap<Chunk>();
    for (const [place, chunk] of this.covered) covered.set(...place, chunk);
    return (x, y, z) => this.world.sourceAt(x, y, z) ?? covered.get(x, y, z);
  }

  /** Undoes the step, which empties it. Returns the step that redoes it. */
  revert(sourceAt?: ChunkLookup): Step {
    const { edits } = this.world;
    const reloaded = this.covered.flatMap(([place, before]) => {
      const now = this.world.sourceAt(...place);
      return now && now !== before ? [{ place, before, now, edited: edits.chunks.get(...place)?.clone() }] : [];
    });
    const opposite = new Step(this.world, sourceAt);
    opposite.record(() => {
      this.voxels.revert(edits);
      for (const chunk of reloaded) restoreSource(edits, chunk);
      this.props.revert();
    });
    return opposite;
  }

  private get covered(): Journal['covered'] {
    return this.source === this.world.terrain ? this.voxels.covered : [];
  }
}

/** A chunk of the source under a step and after loading again, and the edits over it just before the undo. */
interface ReloadedChunk {
  place: Vec3;
  before: Chunk;
  now: Chunk;
  edited: Chunk | undefined;
}

/**
 * A source that a server feeds comes to hold the edits themselves, so uncovering that source would undo nothing. This
 * writes the source's earlier voxel into each cell that the undo has uncovered, and that the source has changed since.
 */
function restoreSource(edits: Grid, { place, before, now, edited = new Chunk() }: ReloadedChunk): void {
  for (let row = 0; row < CHUNK_ROWS; row++) {
    const bared = edited.filledCells(row) & ~(edits.chunks.get(...place)?.filledCells(row) ?? 0);
    before.forEachValueOrAir(row, bared, (old, cells) =>
      now.forEachValueOrAir(row, cells, (current, same) => {
        if (current !== old) edits.writeInChunk(place, row, same, old || CARVED);
      }),
    );
  }
}
