import { Gunzip } from 'fflate';
import { checkFileBytes } from '../base/byte-reader.js';
import { VoxelightError } from '../base/errors.js';
import { encodingOf } from '../base/text.js';
import { hasStlSize, identifyMesh } from './meshes/identify-mesh.js';

export type FileKind = 'vox' | 'slices' | 'gltf' | 'world' | 'scene' | 'gox' | 'schematic' | 'region';

const READ: [start: RegExp, kind: FileKind][] = [
  [/^VOX /, 'vox'],
  [/^\x89PNG/, 'slices'],
  [/^glTF/, 'gltf'],
  [/^VXLW/, 'world'],
  [/^GOX /, 'gox'],
];

const EXPORT_GLB = 'Convert it to .glb, for example in Blender.';
// oxlint-disable no-control-regex
const NOT_READ: [start: RegExp, name: string, remedy: string][] = [
  [/^\x1f\x8b/, 'gzip data that is no Minecraft schematic', 'Unpack it.'],
  [/^\xc3\xff\x13\x18/, 'a Minecraft region in the Linear format', 'Convert it to .mca.'],
  [/^PK\x03\x04/, 'a zip archive', 'Unpack it, and open the model inside.'],
  [/^\xff\xd8\xff|^GIF8|^RIFF....WEBP/s, 'a picture', 'Slices must be a PNG, as Goxel exports them.'],
  [/^Kaydara FBX|^; FBX/, 'an FBX model', EXPORT_GLB],
  [/^BLENDER/, 'a Blender project', 'In Blender, export it as glTF Binary (.glb).'],
  [/^ply\s/, 'a PLY model', EXPORT_GLB],
  [
    /^(\xef\xbb\xbf)?\s*(\/[/*]|```)/,
    'text that starts with a comment or a code fence',
    'A scene is plain JSON: remove those, or use its "comment" field.',
  ],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the file itself', 'Run git lfs pull.'],
  [/^\s*<(!doctype|html)/i, 'a web page', 'Download the file itself, not the page that shows it.'],
];
// oxlint-enable no-control-regex

/** Identifies a file by its content. An unsupported format is refused by name, with what to do instead. */
export function identifyFile(input: Uint8Array | ArrayBuffer): FileKind {
  const kind = kindOfFile(checkFileBytes(input));
  if (kind !== 'obj' && kind !== 'stl') return kind;
  throw new VoxelightError(
    'unknown-format',
    `This is an ${kind.toUpperCase()} model, which has no FileKind. openFile reads it.`,
  );
}

/** Programs switch over `FileKind`, so later kinds are known only here. */
export function kindOfFile(bytes: Uint8Array): FileKind | 'obj' | 'stl' {
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  const kind = READ.find(([pattern]) => pattern.test(start))?.[1];
  if (kind) return kind;
  if (hasStlSize(bytes)) return 'stl';
  if (isNbt(bytes)) return 'schematic';
  if (isRegion(bytes)) return 'region';
  const decoder = new TextDecoder(encodingOf(bytes));
  if (/^\s*\{/.test(decoder.decode(bytes.subarray(0, 4096))))
    return /"asset"\s*:/.test(decoder.decode(bytes)) ? 'gltf' : 'scene';

  const known = NOT_READ.find(([pattern]) => pattern.test(start));
  const mesh = known ? undefined : identifyMesh(bytes);
  if (mesh) return mesh;
  throw new VoxelightError(
    'unknown-format',
    known
      ? `This is ${known[1]}, which Voxelight does not read. ${known[2]}`
      : 'This is no kind of file that Voxelight reads. It opens .vox, Goxel projects and slices, glTF, OBJ, STL, Minecraft saves and schematics, and its own worlds and scenes.',
  );
}

/** NBT starts with the type of a compound, which is 10, and the length of a short name. It is usually gzipped. */
function isNbt(bytes: Uint8Array): boolean {
  let start = bytes;
  try {
    if (bytes[0] === 0x1f) new Gunzip((piece) => (start = piece)).push(bytes.subarray(0, 2048));
  } catch {
    return false;
  }
  return start[0] === 10 && start[1] === 0 && start[2] <= 32;
}

/** A Minecraft region has no signature. It starts with 1,024 slots, of which most are empty or lie in the file. */
function isRegion(bytes: Uint8Array): boolean {
  const SECTOR_BYTES = 4096;
  if (bytes.length <= 2 * SECTOR_BYTES) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const starts = Array.from({ length: 1024 }, (_, slot) => view.getUint32(slot * 4) >>> 8).filter(Boolean);
  const methods = starts.map((sector) => (sector >= 2 ? bytes[sector * SECTOR_BYTES + 4] & 127 : 0));
  return methods.filter((method) => method >= 1 && method <= 4).length > starts.length / 2;
}
