import { ChunkMap } from '../voxels/chunk-map.js';
import { Chunk } from '../voxels/chunk.js';
import { CHUNK_ROWS, type Vec3 } from '../voxels/space.js';
import { CARVED } from '../voxels/voxel.js';
import type { Grid } from './grid/grid.js';
import { Journal } from './grid/journal.js';
import type { ChunkLookup } from './grid/recorder.js';
import { PropJournal } from './prop-journal.js';
import type { World } from './world.js';

/** What one transaction did to a world's voxels and props, and how to take it back. */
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

  /** It leaves out the shared chunks. */
  get byteSize(): number {
    return this.voxels.byteSize + this.props.byteSize;
  }

  /** The chunks that it keeps alive, but does not own. */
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

  /** Takes the step back, which uses it up. Returns the step that redoes it. */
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
 * A source that a server feeds comes to hold the edits themselves, so baring it would undo nothing. This writes what
 * the source held before into each cell that the undo has bared, and that the source has changed since.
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
