import { VoxelightError } from './errors.js';

/** Text in UTF-8 or UTF-16, with or without a byte-order mark. JSON starts with ASCII, so zeros give UTF-16 away. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : 'utf-8';
}

/** `what` names the file in errors. */
export function parseJson(bytes: Uint8Array, what: string): unknown {
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new VoxelightError('corrupt-file', `${what} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
  }
  try {
    // Some editors and transfers end a file with a Ctrl-Z or with zeros.
    // oxlint-disable-next-line no-control-regex
    return JSON.parse(text.replace(/(?<![\0\x1a])[\0\x1a]+\s*$/, ''));
  } catch (cause) {
    const { message } = cause as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? ` on line ${text.slice(0, Number(position)).split(/\r\n?|\n/).length}` : '';
    throw new VoxelightError('corrupt-file', `${what} is not valid JSON${line}: ${message}`, { cause });
  }
}
