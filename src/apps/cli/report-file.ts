import * as v from 'valibot';
import type { ProfileReport } from 'voxelight/profiler';
import { parseJson } from '../../base/text.js';
import { readBytes } from '../../maps/disk/files.js';

const MAX_REPORT_BYTES = 32 * 2 ** 20;

const count = v.pipe(v.number(), v.finite(), v.minValue(0));
const counts = <const Name extends string>(...names: Name[]) => v.entriesFromList(names, count);
const Timing = v.object({ ...counts('median', 'p95', 'frames'), noise: v.optional(count) });

/** The fields that a comparison reads. Those that earlier releases did not save are optional. */
const Frames = v.object({
  adapter: v.string(),
  hasTimestamps: v.boolean(),
  gpu: v.record(v.string(), Timing),
  cpu: v.record(v.string(), Timing),
  stats: v.object({
    ...counts('chunks', 'chunksMeshed', 'chunksLit', 'quads', 'quadsDrawn', 'drawCalls', 'framesDrawn'),
    pages: v.object(counts('drawn', 'outside', 'facingAway', 'occluded')),
    gpuBytes: v.record(v.string(), count),
  }),
  conditions: v.optional(
    v.object({
      ...v.entriesFromList(['version', 'runtime', 'quality'], v.string()),
      ...v.entriesFromList(['scenario', 'input', 'inputHash'], v.optional(v.string())),
      size: v.tuple([count, count]),
      settings: v.record(v.string(), v.unknown()),
      isSoftwareAdapter: v.boolean(),
      isInterrupted: v.optional(v.boolean()),
      referenceMs: v.optional(count),
    }),
  ),
  work: v.optional(
    v.record(
      v.string(),
      v.object({
        ...v.entriesFromList(['group', 'kind', 'unit'], v.string()),
        ...counts('frames', 'passes', 'calls', 'invocations', 'units', 'targetBytes', 'sampledBytes'),
        setting: v.nullable(v.string()),
        nanosecondsPerUnit: v.nullable(count),
      }),
    ),
  ),
  frame: v.optional(
    v.object({ gpu: v.nullable(Timing), cpu: Timing, elapsed: v.nullable(Timing), transferBytes: count }),
  ),
});
const Report = v.object({ ...Frames.entries, steady: v.optional(Frames) });

/** Reads the JSON of `voxelight profile`, from this release or an earlier one, without its pictures. */
export async function readReport(path: string): Promise<ProfileReport> {
  const bytes = await readBytes(path);
  const refuse = (reason: string): never => {
    throw new Error(`${path} is not a report from "voxelight profile --json": ${reason}`);
  };
  if (bytes.length > MAX_REPORT_BYTES) refuse('it is larger than 32 MiB.');
  let json: unknown;
  try {
    json = parseJson(bytes, 'it');
  } catch (error) {
    refuse((error as Error).message);
  }
  const { success, output, issues } = v.safeParse(Report, json, { abortEarly: true });
  if (!success) refuse(`${v.getDotPath(issues[0]) ?? 'its content'} is missing or wrong.`);
  return output as ProfileReport;
}
