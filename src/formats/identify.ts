import { VoxelightError } from '../errors.js';
import { checkFileBytes } from './byte-reader.js';
import { encodingOf } from './text.js';

export type FileKind = 'vox' | 'slices' | 'gltf' | 'world' | 'scene';

const READ: [start: RegExp, kind: FileKind][] = [
  [/^VOX /, 'vox'],
  [/^\x89PNG/, 'slices'],
  [/^glTF/, 'gltf'],
  [/^VXLW/, 'world'],
];

const EXPORT_GLB = 'Convert it to .glb, for example in Blender.';
// oxlint-disable no-control-regex
const NOT_READ: [start: RegExp, name: string, remedy: string][] = [
  [/^GOX /, 'a Goxel project (.gox)', 'In Goxel, export it as MagicaVoxel (.vox) or as PNG slices.'],
  [/^\x1f\x8b/, 'gzip data, such as a Minecraft schematic', 'Convert a schematic to .vox, or unpack the file.'],
  [/^\x0a\x00[\0-\x20]/, 'Minecraft NBT data, such as a schematic', 'Convert it to .vox.'],
  [/^PK\x03\x04/, 'a zip archive', 'Unpack it, and open the model inside.'],
  [/^\xff\xd8\xff|^GIF8|^RIFF....WEBP/s, 'a picture', 'Slices must be a PNG, as Goxel exports them.'],
  [/^Kaydara FBX|^; FBX/, 'an FBX model', EXPORT_GLB],
  [/^BLENDER/, 'a Blender project', 'In Blender, export it as glTF Binary (.glb).'],
  [/^solid |^ply\s/, 'an STL or PLY model', EXPORT_GLB],
  [
    /^(\xef\xbb\xbf)?\s*(\/[/*]|```)/,
    'text that starts with a comment or a code fence',
    'A scene is plain JSON: remove those, or use its "comment" field.',
  ],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the file itself', 'Run git lfs pull.'],
  [/^\s*<(!doctype|html)/i, 'a web page', 'Download the file itself, not the page that shows it.'],
  [/^(v|mtllib|o) /m, 'an OBJ model', EXPORT_GLB],
];
// oxlint-enable no-control-regex

/** Tells what a file is by its content. One that cannot be read is refused by name, with what to do instead. */
export function identifyFile(input: Uint8Array | ArrayBuffer): FileKind {
  const bytes = checkFileBytes(input);
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  const kind = READ.find(([pattern]) => pattern.test(start))?.[1];
  if (kind) return kind;
  const decoder = new TextDecoder(encodingOf(bytes));
  if (/^\s*\{/.test(decoder.decode(bytes.subarray(0, 4096))))
    return /"asset"\s*:/.test(decoder.decode(bytes)) ? 'gltf' : 'scene';

  const known = NOT_READ.find(([pattern]) => pattern.test(start));
  throw new VoxelightError(
    'unknown-format',
    known
      ? `This is ${known[1]}, which Voxelight does not read. ${known[2]}`
      : 'This is no kind of file that Voxelight reads. It opens .vox, Goxel PNG slices, glTF, and its own worlds and scenes.',
  );
}
