import { checkFileBytes } from '../../base/byte-reader.js';
import { utf8 } from '../../base/byte-writer.js';
import { messageOf, show, VoxelightError } from '../../base/errors.js';

/** The characters that are decoded at a time. A multiple of four. */
const BASE64_PIECE = 2 ** 20;

/** How a glTF file reaches the files beside it. */
export interface SideFiles {
  /** Gives a side file's bytes. The path is relative and decoded, with `/` between folders and no `..` in it. */
  readFile?: (path: string) => Promise<Uint8Array | ArrayBuffer> | Uint8Array | ArrayBuffer;
  /**
   * The glTF file's own folder, such as 'models/car', where `readFile` serves a whole archive. Paths stay inside that.
   */
  folder?: string;
}

/** The bytes of a data URI or a side file. Nothing is ever fetched. */
export async function readUri(uri: string, { readFile, folder = '' }: SideFiles): Promise<Uint8Array> {
  if (/^data:/i.test(uri)) return decodeDataUri(uri);
  const path = resolvePath(uri, folder);
  const missing = (remedy: string, cause?: unknown): VoxelightError =>
    new VoxelightError('unknown-format', `This glTF file needs the side file ${show(path)}. ${remedy}`, { cause });
  if (!readFile) throw missing('Pass readFile, or export it as one .glb.');
  try {
    return checkFileBytes(await readFile(path));
  } catch (cause) {
    throw missing(messageOf(cause), cause);
  }
}

function resolvePath(uri: string, folder: string): string {
  const outside = (): VoxelightError =>
    new VoxelightError(
      'unknown-format',
      `This glTF file needs the side file ${show(uri)}, which is outside its folder. Put that beside it and name it by a relative path, or export one .glb.`,
    );
  // Exporters on Windows write backslashes.
  const path = decodePercents(uri).replaceAll('\\', '/');
  if (/^(\/|[a-z][\w+.-]*:)/i.test(path) || path.includes('\0')) throw outside();
  const names: string[] = [];
  for (const name of `${folder}/${path}`.split('/')) {
    if (name === '..' && names.pop() === undefined) throw outside();
    if (!['', '.', '..'].includes(name)) names.push(name);
  }
  // Dropping a leading './' must not uncover a scheme or a drive.
  if (/^[a-z][\w+.-]*:/i.test(names[0] ?? '') && folder === '') throw outside();
  return names.join('/');
}

/** Many exporters escape nothing, so a `%` that starts no escape stays as it is. */
function decodePercents(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function decodeDataUri(uri: string): Uint8Array {
  const comma = uri.indexOf(',');
  const encoded = uri.slice(comma + 1);
  if (!/;base64$/i.test(uri.slice(0, comma))) return utf8(decodePercents(encoded));
  return decodeBase64(/[%\s]/.test(encoded) ? decodePercents(encoded).replace(/\s/g, '') : encoded);
}

/** Decodes piece by piece, as a decoded copy of a large buffer would not fit in the heap beside its text. */
function decodeBase64(text: string): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(text.length * 0.75));
  let length = 0;
  for (let start = 0; start < text.length; start += BASE64_PIECE) {
    const characters = atob(text.slice(start, start + BASE64_PIECE));
    for (let at = 0; at < characters.length; at++) bytes[length++] = characters.charCodeAt(at);
  }
  return bytes.subarray(0, length);
}
