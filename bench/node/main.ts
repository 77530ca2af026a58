// The benchmark on Dawn: [--json FILE] [PART...], or --check for the device check in place of the parts.

import './platform.js';
import { printResults, readCommand, writeJson } from '../command.js';
import { checkDevice, describeStep } from '../device-check/check-device.js';
import { OWN_PARTS, runSuite } from '../suite.js';

const command = readCommand();
try {
  if (command.checks) {
    const report = await checkDevice((step) => step.status !== 'running' && console.log(describeStep(step)));
    writeJson(command.json, report);
    if (!report.hasPassed) process.exitCode = 1;
  } else printResults(await runSuite(OWN_PARTS, command.names, (name) => console.error(`Running ${name}…`)), command);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
