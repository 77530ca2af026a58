// Compiles every pipeline in turn on the driver that the environment names. The driver prints each shader's statistics
// to stderr, so each pipeline's name goes there first.

import { writeSync } from 'node:fs';
import { createDevice } from 'voxelight/node';
import { everyPipeline } from '../every-pipeline.js';

const STDERR = 2;
const device = await createDevice();
writeSync(STDERR, `\n@adapter ${device.adapterInfo.description}\n`);
for (const [name, pipeline] of everyPipeline(device)) {
  writeSync(STDERR, `\n@pipeline ${name}\n`);
  await pipeline.compile();
}
writeSync(STDERR, '\n@done\n');
// A device without a card cannot be shut down in good order.
process.kill(process.pid, 'SIGKILL');
