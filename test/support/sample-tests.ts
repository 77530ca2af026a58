import { test } from 'vitest';

export const NO_SAMPLES = 'the sample files are absent: set VOXELIGHT_SAMPLES to a folder with an expected.json';

/** A test for each sample. Without any, one test shows as skipped, with the reason. */
export function testSamples(title, samples, check) {
  if (samples.length === 0) test(title.replace('$file', 'each sample'), ({ skip }) => skip(NO_SAMPLES));
  test.each(samples)(title, check);
}
