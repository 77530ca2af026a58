/** Runs one piece of work to its end. It may return the milliseconds of it that were spent in JavaScript. */
export type Contender = () => Promise<number | void> | number | void;

export interface Timing {
  /** Medians, in milliseconds. */
  total: number;
  mainThread: number;
  /** The mean of the total, for work that only some rounds do. */
  mean: number;
}

type Sample = Omit<Timing, 'mean'>;

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

/** Times the contenders in turn, round after round, so that noise on the machine affects them alike. */
export async function race<Name extends string>(
  contenders: Record<Name, Contender>,
  rounds = 9,
  warmUps = 3,
  /** Runs before each round, untimed. */
  reset?: () => Promise<void>,
): Promise<Record<Name, Timing>> {
  const entries = Object.entries<Contender>(contenders).map(([name, run]) => ({ name, run, samples: [] as Sample[] }));
  for (let round = -warmUps; round < rounds; round++) {
    await reset?.();
    for (const { run, samples } of entries) {
      await new Promise((resolve) => setTimeout(resolve, 10));
      const start = performance.now();
      const mainThread = await run();
      const total = performance.now() - start;
      if (round >= 0) samples.push({ total, mainThread: mainThread ?? total });
    }
  }
  const medianOf = (samples: Sample[], field: keyof Sample): number =>
    percentile(
      samples.map((sample) => sample[field]),
      0.5,
    );
  const timings = entries.map(({ name, samples }) => [
    name,
    {
      total: medianOf(samples, 'total'),
      mainThread: medianOf(samples, 'mainThread'),
      mean: samples.reduce((sum, { total }) => sum + total, 0) / rounds,
    },
  ]);
  return Object.fromEntries(timings) as Record<Name, Timing>;
}

export function millisecondsOf(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
