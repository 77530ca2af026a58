// Writes small Bedrock worlds and structures, from the formats' descriptions and with none of the readers' code.

import { deflateSync, zlibSync } from 'fflate';

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const little = (value, count) =>
  Array.from({ length: count }, (_, at) => Number(BigInt.asUintN(8, BigInt(value) >> BigInt(8 * at))));
const varint = (value) => (value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))]);
const sized = (bytes) => join(varint(bytes.length), bytes);
const text = (value) => join(little(Buffer.byteLength(value), 2), value);
const TYPES = new Map([
  [Number, 3],
  [String, 8],
  [Array, 9],
  [Object, 10],
]);
const typeOf = (value) => value.nbtType ?? TYPES.get(value.constructor);

function payload(value) {
  const type = typeOf(value);
  if (type <= 3) return little(value.value ?? value, [1, 2, 4][type - 1]);
  if (type === 5) return new Uint8Array(Float32Array.of(value.value).buffer);
  if (type === 8) return text(value);
  if (type === 9)
    return Buffer.concat(
      [[value.length > 0 ? typeOf(value[0]) : 0], little(value.length, 4), ...value.map(payload)].map((part) =>
        Buffer.from(part),
      ),
    );
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return join(...entries.map(([key, item]) => join([typeOf(item)], text(key), payload(item))), [0]);
}

/** Takes the tags of `minecraft-files.ts`. */
export const littleNbt = (...roots) => join(...roots.map((root) => join([10, 0, 0], payload(root))));

/** 'name[key=value]' of 1.21.60, or 'name:value' of 1.12. */
export function paletteEntry(state, version = 0x01153c21) {
  const [, name, value, list] = /^(.+?)(?::(\d+)|\[(.*)\])?$/.exec(state);
  const full = name.includes(':') ? name : `minecraft:${name}`;
  if (value) return { name: full, val: { nbtType: 2, value: Number(value) } };
  const pairs = (list?.split(',') ?? []).map((pair) => pair.split('='));
  return {
    name: full,
    states: Object.fromEntries(pairs.map(([key, item]) => [key, /^\d+$/.test(item) ? Number(item) : item])),
    version,
  };
}

/** `valueAt` takes a place within the subchunk. */
function layer(valueAt, bytesOf) {
  const values = Array.from({ length: 4096 }, (_, cell) => valueAt(cell >> 8, cell & 15, (cell >> 4) & 15));
  const palette = [...new Set(values)];
  const bits = [0, 1, 2, 3, 4, 5, 6, 8, 16].find((count) => 2 ** count >= palette.length);
  if (bits === 0) return join([0], bytesOf(palette[0]));
  const perWord = Math.floor(32 / bits);
  const words = new Uint32Array(Math.ceil(4096 / perWord));
  values.forEach(
    (value, cell) => (words[Math.floor(cell / perWord)] |= palette.indexOf(value) << ((cell % perWord) * bits)),
  );
  return join([bits * 2], new Uint8Array(words.buffer), little(palette.length, 4), ...palette.map(bytesOf));
}

export const chunkKey = ([x, z], dimension, ...rest) =>
  join(
    little(x, 4),
    little(z, 4),
    dimension ? little(dimension, 4) : [],
    rest.map((byte) => byte & 255),
  );

let actorCount = 0;

/** A chunk's keys and values. The functions take world coordinates, and `biomeAt` gives a number. */
export function chunkRecords(
  position,
  stateAt,
  { ys = [0], dimension = 0, version, isWet, biomeAt, blockEntities, entities = [], progress = 2 } = {},
) {
  const within = (sectionY, valueAt) => (x, y, z) =>
    valueAt(position[0] * 16 + x, sectionY * 16 + y, position[1] * 16 + z);
  const key = (...rest) => chunkKey(position, dimension, ...rest);
  const entry = (state = 'air') => littleNbt(paletteEntry(state, version));
  const records = ys.map((y) => {
    const layers = [stateAt, ...(isWet ? [(...at) => (isWet(...at) ? 'water[liquid_depth=0]' : 'air')] : [])];
    return [
      key(47, y),
      join([9, layers.length, y & 255], ...layers.map((valueAt) => layer(within(y, valueAt), entry))),
    ];
  });
  records.push([key(44), join([41])], [key(54), join(little(progress, 4))]);
  if (biomeAt) {
    const sections = Array.from({ length: 10 }, (_, at) =>
      layer(within(at - (dimension ? 0 : 4), biomeAt), (id) => little(id, 4)),
    );
    records.push([key(43), join(new Uint8Array(512), ...sections, [255, 255])]);
  }
  if (blockEntities) records.push([key(49), littleNbt(...blockEntities)]);
  const ids = entities.map(() => little(++actorCount, 8));
  if (ids.length > 0) records.push([join('digp', key()), join(...ids)]);
  return [...records, ...entities.map((entity, at) => [join('actorprefix', ids[at]), littleNbt(entity)])];
}

export function crc32c(bytes) {
  let crc = 0xffffffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0x82f63b78 : crc >>> 1;
  }
  crc = ~crc >>> 0;
  return little((((crc >>> 15) | (crc << 17)) >>> 0) + 0xa282ead8, 4);
}

export function logOf(records) {
  let file = join();
  for (const record of records) {
    for (let at = 0, isFirst = true; isFirst || at < record.length; isFirst = false) {
      if (32768 - (file.length % 32768) < 7) file = join(file, new Uint8Array(32768 - (file.length % 32768)));
      const piece = record.subarray(at, (at += 32768 - (file.length % 32768) - 7));
      const body = join([isFirst ? (at >= record.length ? 1 : 2) : at >= record.length ? 4 : 3], piece);
      file = join(file, crc32c(body), little(piece.length, 2), body);
    }
  }
  return file;
}

const fullKey = ({ key, sequence, value }) => join(key, [value ? 1 : 0], little(sequence, 7));

export function blockOf(pairs) {
  let last = [];
  const entries = pairs.map(([key, value]) => {
    const shared = Math.max(
      0,
      key.findIndex((byte, at) => byte !== last[at]),
    );
    last = key;
    return join(varint(shared), varint(key.length - shared), varint(value.length), key.subarray(shared), value);
  });
  return join(...entries, little(0, 4), little(1, 4));
}

export function sealBlock(plain, method = 0) {
  const body = join(method === 4 ? deflateSync(plain) : method === 2 ? zlibSync(plain) : plain, [method]);
  return join(body, crc32c(body));
}

/** Its blocks take turns at being stored, zlib and raw deflate. */
function tableOf(entries, perBlock) {
  const [parts, index] = [[], []];
  let size = 0;
  const add = (pairs) => {
    const block = sealBlock(blockOf(pairs), [4, 2, 0][parts.length % 3]);
    parts.push(block);
    return join(varint((size += block.length) - block.length), varint(block.length - 5));
  };
  for (let at = 0; at < entries.length; at += perBlock) {
    const pairs = entries.slice(at, at + perBlock).map((entry) => [fullKey(entry), entry.value ?? []]);
    index.push([pairs.at(-1)[0], add(pairs)]);
  }
  const handles = join(add([]), add(index));
  return Buffer.concat([
    ...parts,
    handles,
    new Uint8Array(40 - handles.length),
    Buffer.from('57fb808b247547db', 'hex'),
  ]);
}

export const batchOf = (entries) =>
  join(
    little(entries[0].sequence, 8),
    little(entries.length, 4),
    ...entries.map(({ key, value }) => (value ? join([1], sized(key), sized(value)) : join([0], sized(key)))),
  );

/** A world that is written as a server would. `files` may be a Map, or anything with its `set` and `delete`. */
export class BedrockWorld {
  sequence = 0;
  nextNumber = 3;
  tables = [];
  batches = [];
  edits = [];

  constructor(spawn = [8, 4, 8], files = new Map()) {
    this.files = files;
    const [SpawnX, SpawnY, SpawnZ] = spawn;
    files.set('level.dat', join(new Uint8Array(8), littleNbt({ LevelName: 'Bedrock wörld', SpawnX, SpawnY, SpawnZ })));
    this.startLog([join([1], sized(Buffer.from('leveldb.BytewiseComparator')))]);
    files.set('db/CURRENT', Buffer.from('MANIFEST-000002\n'));
  }

  pathOf = (number, ending) => `db/${String(number).padStart(6, '0')}.${ending}`;

  /** A record without a value is a deletion. */
  write(records) {
    this.batches.push(records.map(([key, value]) => ({ key: Buffer.from(key), value, sequence: ++this.sequence })));
    this.files.set(this.pathOf(this.logNumber, 'log'), logOf(this.batches.map(batchOf)));
    return this;
  }

  /** Turns the log into a table of level 0. */
  flush(perBlock = 4) {
    this.startLog([this.addTable(0, this.batches.flat(), perBlock)]);
    return this;
  }

  /** Merges the log and all tables into new ones of level 1, and deletes the old. */
  compact(perTable = 24, perBlock = 4) {
    const old = this.tables.splice(0);
    const all = [...old.flatMap(({ entries }) => entries), ...this.batches.flat()].sort(
      (a, b) => a.sequence - b.sequence,
    );
    const live = [...new Map(all.map((entry) => [entry.key.toString('hex'), entry])).values()].filter(
      ({ value }) => value,
    );
    live.sort((a, b) => Buffer.compare(a.key, b.key));
    const added = Array.from({ length: Math.ceil(live.length / perTable) }, (_, at) =>
      this.addTable(1, live.slice(at * perTable, (at + 1) * perTable), perBlock),
    );
    this.startLog([...old.map(({ level, number }) => join([6, level], varint(number))), ...added]);
    for (const { number } of old) this.files.delete(this.pathOf(number, 'ldb'));
    return this;
  }

  addTable(level, unsorted, perBlock) {
    const entries = unsorted.toSorted((a, b) => Buffer.compare(a.key, b.key) || b.sequence - a.sequence);
    const [number, bytes] = [this.nextNumber++, tableOf(entries, perBlock)];
    this.files.set(this.pathOf(number, 'ldb'), bytes);
    this.tables.push({ level, number, entries });
    return join(
      [7, level],
      varint(number),
      varint(bytes.length),
      sized(fullKey(entries[0])),
      sized(fullKey(entries.at(-1))),
    );
  }

  startLog(edits) {
    const old = this.logNumber;
    [this.logNumber, this.batches] = [this.nextNumber++, []];
    this.files.set(this.pathOf(this.logNumber, 'log'), join());
    this.edits.push(
      Buffer.concat([
        ...edits,
        join([2], varint(this.logNumber), [3], varint(this.nextNumber), [4], varint(this.sequence)),
      ]),
    );
    this.files.set('db/MANIFEST-000002', logOf(this.edits));
    if (old) this.files.delete(this.pathOf(old, 'log'));
  }
}

/** `stateAt` gives undefined for a cell that is left out. `blockEntities` are pairs of a place and its tags. */
export function mcstructure(
  [width, height, depth],
  stateAt,
  { isWet = () => false, blockEntities = [], entities = [] } = {},
) {
  const places = Array.from({ length: width * height * depth }, (_, cell) => [
    Math.floor(cell / depth / height),
    Math.floor(cell / depth) % height,
    cell % depth,
  ]);
  const states = places.map((at) => stateAt(...at));
  const palette = [...new Set(['water[liquid_depth=0]', ...states.filter(Boolean)])];
  const data = blockEntities.map(([[x, y, z], tags]) => [(x * height + y) * depth + z, { block_entity_data: tags }]);
  return littleNbt({
    format_version: 1,
    size: [width, height, depth],
    structure: {
      block_indices: [states.map((state) => palette.indexOf(state)), places.map((at) => (isWet(...at) ? 0 : -1))],
      entities,
      palette: {
        default: {
          block_palette: palette.map((state) => paletteEntry(state)),
          block_position_data: Object.fromEntries(data),
        },
      },
    },
    structure_world_origin: [100, 60, -100],
  });
}
