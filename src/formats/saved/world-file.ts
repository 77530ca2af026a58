import { deflateSync, inflateSync } from 'fflate';
import { ByteReader, checkFileBytes } from '../../base/byte-reader.js';
import { type Bytes, int32s, joinBytes, utf8 } from '../../base/byte-writer.js';
import { crc32 } from '../../base/checksum.js';
import { messageOf, VoxelightError } from '../../base/errors.js';
import { checkWorld, type World } from '../../world/world.js';
import { checkSaveVersion, damagedSave, NameTable, readerOf } from './chunk-codec.js';
import {
  checkDescription,
  decodeGrid,
  decodeModels,
  describeProps,
  encodeGrid,
  type Metadata,
  restore,
  type Snapshot,
  versionOf,
} from './snapshot.js';

const SIGNATURE = 'VXLW';
const MAX_UNPACKED_BYTES = 2 ** 30;

export interface SavedWorld {
  readonly metadata: Metadata;
  /** Adds the file's edits and props to a world. Define your blocks first: they are matched by name. */
  restore(world: World): void;
}

/** A world's edits and props as one compressed file. Terrain is not in it: keep its seed in `metadata`. */
export function writeWorld(world: World, metadata: Metadata = {}): Bytes {
  checkWorld(world);
  const table = new NameTable();
  const { models, ...props } = describeProps(world);
  const grids = [world.edits, ...models.map(({ grid }) => grid)].map((grid) => encodeGrid(grid, table, world));
  const description = checkDescription({ names: table.names, metadata, ...props });
  const header = utf8(JSON.stringify(description));
  const content = joinBytes([int32s(header.length), header, ...grids]);
  if (content.length > MAX_UNPACKED_BYTES) {
    throw new VoxelightError(
      'limit-exceeded',
      'The world takes more than 1 GiB unpacked, which is all that one file holds.',
    );
  }
  const packed = deflateSync(content);
  const body = joinBytes([int32s(content.length, packed.length), packed]);
  return joinBytes([utf8(SIGNATURE), int32s(versionOf(description), crc32(body)), body]);
}

/** Reads and checks all of a world file. Nothing is changed until `restore`. */
export function readWorld(bytes: Uint8Array | ArrayBuffer): SavedWorld {
  const content = readerOf(unpack(checkFileBytes(bytes)));
  const description = checkDescription(parseHeader(content.text(content.count(1))));
  const edits = decodeGrid(content, description.names.length);
  const snapshot: Snapshot = { ...description, edits, models: decodeModels(content, description) };
  return { metadata: description.metadata, restore: (world) => (checkWorld(world), restore(snapshot, world)) };
}

function unpack(bytes: Uint8Array): Uint8Array {
  if (!SIGNATURE.startsWith(String.fromCharCode(...bytes.subarray(0, 4)))) {
    throw new VoxelightError('unknown-format', `This is not a Voxelight world: it does not start with "${SIGNATURE}".`);
  }
  const file = new ByteReader(
    bytes,
    () => new VoxelightError('truncated-file', 'The world file is cut short. Download or export it again.'),
  );
  file.bytes(SIGNATURE.length);
  checkSaveVersion(file.int32());
  const [checksum, unpackedBytes, packed] = [file.int32(), file.int32(), file.bytes(file.count(1))];
  if (crc32(bytes.subarray(12, 20 + packed.length)) !== checksum) throw damagedSave('its checksum does not match');
  if (unpackedBytes < 0 || unpackedBytes > MAX_UNPACKED_BYTES) {
    throw new VoxelightError('limit-exceeded', 'The world file unpacks to more than 1 GiB.');
  }
  try {
    return inflateSync(packed, { out: new Uint8Array(unpackedBytes) });
  } catch (cause) {
    throw damagedSave(messageOf(cause));
  }
}

function parseHeader(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw damagedSave('its header is not JSON');
  }
}
