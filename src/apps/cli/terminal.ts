// oxlint-disable no-console
// All that the command line prints goes through here, so that no file can send escape sequences to a terminal.

import { printable } from '../../base/errors.js';

export function printResult(text: string): void {
  console.log(printable(text));
}

/** For errors, warnings and progress. */
export function printNote(text: string): void {
  console.error(printable(text));
}

/** Draws over the last line of notes. */
export function redrawNote(text: string): void {
  process.stderr.write(`\r${printable(text)}`);
}
