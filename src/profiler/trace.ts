import type { FrameRecord } from './records.js';

const TRACKS = { cpu: { tid: 1, name: 'Main thread' }, gpu: { tid: 2, name: 'GPU' } };

/**
 * Frames in the Trace Event Format. The GPU's clock has its own zero, so it is moved as early as it can be without
 * any frame's first pass starting before the main thread began that frame.
 */
export function toTrace(records: FrameRecord[]): string {
  const frames = records.map(({ cpu, gpu }) => ({ cpu, gpu: gpu.filter(({ isTimed }) => isTimed) }));
  const offsets = frames
    .filter(({ cpu, gpu }) => cpu.length > 0 && gpu.length > 0)
    .map(({ cpu, gpu }) => cpu[0].startMs - gpu[0].startMs);
  const shifts = { cpu: 0, gpu: offsets.reduce((latest, offset) => Math.max(latest, offset), offsets[0] ?? 0) };
  const traceEvents = (['cpu', 'gpu'] as const).flatMap((side) => {
    const { tid, name } = TRACKS[side];
    const slices = frames.flatMap((frame, index) =>
      frame[side].map(({ stage, startMs, durationMs }) => ({
        ph: 'X',
        name: stage,
        cat: side,
        pid: 1,
        tid,
        args: { frame: index },
        ts: (startMs + shifts[side]) * 1000,
        dur: durationMs * 1000,
      })),
    );
    return [{ ph: 'M', name: 'thread_name', pid: 1, tid, args: { name } }, ...slices];
  });
  const process = { ph: 'M', name: 'process_name', pid: 1, args: { name: 'Voxelight' } };
  return JSON.stringify({ traceEvents: [process, ...traceEvents], displayTimeUnit: 'ms' });
}
