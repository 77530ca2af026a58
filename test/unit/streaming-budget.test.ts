import { afterEach, expect, test, vi } from 'vitest';
import { StreamingBudget } from '../../src/lod/streaming-budget.js';

afterEach(() => vi.restoreAllMocks());

test("a moving camera's budget follows the time of uploads, however long the planning before them takes", () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const budget = new StreamingBudget();
  let chunks;
  for (let frame = 0; frame < 50; frame++) {
    const pose = { position: [frame, 0, 0], direction: [1, 0, 0] };
    const count = (chunks = budget.chunksFor({
      ...pose,
      isExact: false,
      chunksPerFrame: 32,
      streamingMilliseconds: 4,
    }));
    now += 20;
    budget.measure(count, () => (now += count / 2));
  }
  expect(chunks).toBeCloseTo(8, 2);
});
