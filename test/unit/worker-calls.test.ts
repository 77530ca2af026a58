import { afterEach, expect, test, vi } from 'vitest';
import { VoxelightError } from 'voxelight';
import { serveCalls, WorkerClient } from '../../src/base/worker-calls.js';
import { WorkerPool, WorkerStartError } from '../../src/base/worker-pool.js';

const ports = [];
afterEach(() => ports.splice(0).forEach((port) => port.close()));

/** The far end of a real message channel, served on this thread. Without `work`, it never gets ready. */
function workerOf(work) {
  const { port1: worker, port2: port } = new MessageChannel();
  ports.push(worker);
  if (work) serveCalls(work, { port });
  return Object.assign(worker, { terminate: vi.fn(() => worker.close()), farEnd: port });
}
const never = () => new Promise(() => {});

test('calls that overlap each get their own output, and their own questions', async () => {
  const client = new WorkerClient(workerOf(async (name, ask) => `${name} ${await ask(name)} ${await ask('again')}`));
  const slowly = (question) => new Promise((resolve) => setTimeout(resolve, 20, `slow:${question}`));
  const outputs = await Promise.all([client.call('a', slowly), client.call('b', (question) => `quick:${question}`)]);
  expect(outputs).toEqual(['a slow:a slow:again', 'b quick:b quick:again']);
});

test("an error keeps its message and its code, from the worker and from the caller's answer", async () => {
  const client = new WorkerClient(workerOf((input, ask) => (input ? ask(input) : JSON.parse('{'))));
  const refuse = () => Promise.reject(new VoxelightError('corrupt-file', 'Cut short.'));
  await expect(client.call(1, refuse)).rejects.toMatchObject({ code: 'corrupt-file', message: 'Cut short.' });
  await expect(client.call(0)).rejects.toThrow(/JSON/);
  expect(client.isAlive).toBe(true);
});

test("a user's own messages on the same worker are ignored by both ends", async () => {
  const worker = workerOf((input) => input + 1);
  for (const message of [null, 'ready', { id: 0, output: 9 }]) {
    worker.postMessage(message);
    worker.farEnd.postMessage(message);
  }
  expect(await new WorkerClient(worker).call(1)).toBe(2);
});

test('a worker that crashes or misses its deadline is terminated, and this call and the next reject', async () => {
  const [crashing, hanging] = [workerOf(never), workerOf(never)];
  const [first, second] = [new WorkerClient(crashing), new WorkerClient(hanging)];
  const call = first.call(1);
  crashing.emit('error', new Error('it died'));
  await expect(call).rejects.toThrow('it died');
  await expect(first.call(2)).rejects.toThrow('it died');
  await expect(second.call(1, undefined, { seconds: 0.01, problem: 'too slow' })).rejects.toThrow('too slow');
  for (const worker of [crashing, hanging]) expect(worker.terminate).toHaveBeenCalled();
});

test('a pool reuses its idle workers, and starts new ones after a rest', async () => {
  const create = vi.fn(() => workerOf((input) => (input === 'hang' ? never() : input)));
  const pool = new WorkerPool(create, {});
  expect(await Promise.all([pool.call(1), pool.call(2)])).toEqual([1, 2]);
  expect(await pool.call(3)).toBe(3);
  expect(create).toHaveBeenCalledTimes(2);

  const hanging = pool.call('hang');
  pool.rest();
  await expect(hanging).rejects.toThrow(/no longer needed/);
  expect(await pool.call(4)).toBe(4);
  expect(create).toHaveBeenCalledTimes(3);
});

test('a pool gives up after three workers have failed to start, but a rest during a start is no failure', async () => {
  const create = vi.fn(() => workerOf());
  const pool = new WorkerPool(create, { startDeadline: { seconds: 0.01, problem: 'silent' } });
  const interrupted = pool.call(0);
  pool.rest();
  await expect(interrupted).rejects.not.toBeInstanceOf(WorkerStartError);
  for (let call = 0; call < 5; call++) await expect(pool.call(call)).rejects.toBeInstanceOf(WorkerStartError);
  expect(create).toHaveBeenCalledTimes(4);
});
