// oxlint-disable no-console
// All of the command line's output goes through this module, so that no file can send escape sequences to a terminal.

import { printable } from '../../base/errors.js';

export function printResult(text: string): void {
  console.log(printable(text));
}

/** Prints an error, a warning or progress. */
export function printNote(text: string): void {
  console.error(printable(text));
}

/** Overwrites the last line that `printNote` printed. */
export function redrawNote(text: string): void {
  process.stderr.write(`\r${printable(text)}`);
}
