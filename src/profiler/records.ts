// The raw measurements that a report and a trace are made from.

/** A stretch of time on the main thread or on the GPU. Each of the two has its own clock. */
export interface Span {
  stage: string;
  startMs: number;
  durationMs: number;
}

/** The work of one pass, counted from the calls that recorded it. */
export interface PassWork {
  /** Dispatches or draw calls. */
  calls: number;
  workgroups: number;
  /** Compute invocations or vertices. The workgroup size of a caller's pipeline is unknown, so it adds none. */
  invocations: number;
  /** The quads of indexed draws, with the padding of each list's last batch. */
  quads: number;
  /** The area of the pass's attachments. */
  pixels: number;
  /** The bytes of attachments that the pass loads, stores or resolves. */
  targetBytes: number;
  /** The bytes of the render targets that the pass binds as textures, as if it read each of them whole. */
  sampledBytes: number;
}

export interface PassRecord extends Span, PassWork {
  kind: 'compute' | 'render';
  /** False without the 'timestamp-query' feature, and for a caller's pass that has timestamps of its own. */
  isTimed: boolean;
}

/** The running totals of an engine, or their growth in one frame. */
export interface ChunkCounts {
  chunksMasked: number;
  chunksMeshed: number;
  chunksLit: number;
}

/** What was measured from the end of one frame to the end of the next. */
export interface FrameRecord extends ChunkCounts {
  cpu: Span[];
  gpu: PassRecord[];
  /** The bytes of render targets that were cleared or copied between passes, where no timestamp can be taken. */
  transferBytes: number;
  residentQuads: number;
  props: number;
  size: [width: number, height: number];
  /** In a scenario: the time from the frame's start until the GPU had finished it. */
  elapsedMs?: number;
}

export function emptyFrame(): FrameRecord {
  const chunks = { chunksMasked: 0, chunksMeshed: 0, chunksLit: 0 };
  return { cpu: [], gpu: [], transferBytes: 0, residentQuads: 0, props: 0, size: [0, 0], ...chunks };
}

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0);
}
