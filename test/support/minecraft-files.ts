// Writes small Minecraft files of every kind, from the formats' descriptions and with none of the readers' code.

import { encode } from 'fast-png';
import { gzipSync, zipSync, zlibSync } from 'fflate';
import { xxHash32 } from 'js-xxhash';

const tag = (type, value) => ({ nbtType: type, value });
export const [byte, short, float, double] = [1, 2, 5, 6].map((type) => (value) => tag(type, value));
const bigEndian = (value, count) =>
  Array.from({ length: count }, (_, at) => Number(BigInt.asUintN(8, BigInt(value) >> BigInt(8 * (count - 1 - at)))));
const text = (value) => ((bytes) => [...bigEndian(bytes.length, 2), ...bytes])(new TextEncoder().encode(value));
const TYPES = new Map([
  [Number, 3],
  [Uint8Array, 7],
  [String, 8],
  [Array, 9],
  [Object, 10],
  [Int32Array, 11],
  [BigUint64Array, 12],
]);
const typeOf = (value) => value.nbtType ?? TYPES.get(value.constructor);

function payload(value) {
  const type = typeOf(value);
  if (type <= 3) return bigEndian(value.value ?? value, [1, 2, 4][type - 1]);
  if (type === 5) return [...new Uint8Array(Float32Array.of(value.value).buffer)].reverse();
  if (type === 6) return [...new Uint8Array(Float64Array.of(value.value).buffer)].reverse();
  if (type === 8) return text(value);
  if (type === 9)
    return [value.length > 0 ? typeOf(value[0]) : 0, ...bigEndian(value.length, 4), ...value.flatMap(payload)];
  if (type === 10)
    return [
      ...Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : [typeOf(item), ...text(key), ...payload(item)],
      ),
      0,
    ];
  return [
    ...bigEndian(value.length, 4),
    ...(type === 7 ? value : [...value].flatMap((item) => bigEndian(item, value.BYTES_PER_ELEMENT))),
  ];
}

export function nbt(root) {
  return Uint8Array.from([10, 0, 0, ...payload(root)]);
}

export function packLongs(indices, bits, spans) {
  const perLong = Math.floor(64 / bits);
  const longs = new BigUint64Array(Math.ceil(spans ? (indices.length * bits) / 64 : indices.length / perLong));
  indices.forEach((index, cell) => {
    const bit = spans ? cell * bits : Math.floor(cell / perLong) * 64 + (cell % perLong) * bits;
    const shifted = BigInt(index) << BigInt(bit % 64);
    longs[bit >> 6] |= shifted;
    if (shifted >> 64n) longs[(bit >> 6) + 1] |= shifted >> 64n;
  });
  return longs;
}

export function entryOf(state) {
  const [, name, list] = /^([^[]+)\[?([^\]]*)/.exec(state);
  return {
    Name: name.includes(':') ? name : `minecraft:${name}`,
    Properties: list ? Object.fromEntries(list.split(',').map((pair) => pair.split('='))) : undefined,
  };
}

/** What `stateAt` gives in a box, x fastest, then z, then y. Undefined is air. */
export function statesIn([width, height, depth], stateAt) {
  return Array.from(
    { length: width * height * depth },
    (_, cell) => stateAt(cell % width, Math.floor(cell / width / depth), Math.floor(cell / width) % depth) ?? 'air',
  );
}

function paletted(states, minBits, spans) {
  const palette = [...new Set(states)];
  const entries = new Map(palette.map((state, index) => [state, index]));
  const indices = states.map((state) => entries.get(state));
  return { palette, indices, data: packLongs(indices, Math.max(minBits, Math.ceil(Math.log2(palette.length))), spans) };
}

function numbered(states) {
  const numbers = states.map((state) => (state === 'air' ? [0, 0] : state.split(':').map(Number)));
  const nibbles = (valueOf) =>
    Uint8Array.from(
      { length: Math.ceil(states.length / 2) },
      (_, at) => valueOf(numbers[at * 2]) | (valueOf(numbers[at * 2 + 1] ?? [0, 0]) << 4),
    );
  return {
    numbers,
    Blocks: Uint8Array.from(numbers, ([id]) => id),
    Data: nibbles(([, data]) => data),
    Add: nibbles(([id]) => id >> 8),
  };
}

/** `stateAt` takes world coordinates. Below data version 1451, states are 'id:data'. */
export function gameChunk([x, z], stateAt, { version = 3837, ys = [0], status = 'full', biome = 'plains' } = {}) {
  const sections = ys.map((y) => {
    const states = statesIn([16, 16, 16], (dx, dy, dz) => stateAt(x * 16 + dx, y * 16 + dy, z * 16 + dz));
    if (version < 1451) return { Y: byte(y), ...numbered(states), numbers: undefined };
    const { palette, data } = paletted(states, 4, version < 2529);
    if (version < 2834) return { Y: byte(y), Palette: palette.map(entryOf), BlockStates: data };
    const entries = palette
      .map(entryOf)
      .map(({ Name, Properties }) =>
        version < 5023 ? { Name, Properties } : Properties ? { id: Name, properties: Properties } : { '': Name },
      );
    return {
      Y: byte(y),
      block_states: { palette: entries, data: palette.length > 1 ? data : undefined },
      biomes: { palette: [`minecraft:${biome}`] },
    };
  });
  sections.push({ Y: byte(Math.min(...ys) - 1), SkyLight: new Uint8Array(16) });
  const content = { xPos: x, zPos: z, Status: version < 1451 ? undefined : status };
  return version < 2844
    ? { DataVersion: version, Level: { ...content, Sections: sections } }
    : { DataVersion: version, ...content, sections };
}

/** Runs of one byte become copies of the byte before, which is all of LZ4 that a test needs. */
function lz4(bytes) {
  const extra = (length) =>
    length < 15 ? [] : [...Array(Math.floor((length - 15) / 255)).fill(255), (length - 15) % 255];
  const checksumOf = (plain) => (plain.length > 0 ? xxHash32(plain, 0x9747b28c) & 0xfffffff : 0);
  const frame = (method, packed, plain) => [
    ...new TextEncoder().encode('LZ4Block'),
    method << 4,
    ...new Uint8Array(Uint32Array.of(packed.length, plain.length, checksumOf(plain)).buffer),
    ...packed,
  ];
  const packed = [];
  let start = 10;
  for (let at = start + 1; at < bytes.length - 1; at++) {
    let run = 0;
    while (at + run < bytes.length - 1 && bytes[at + run] === bytes[at - 1]) run++;
    if (run < 4) continue;
    packed.push(
      (Math.min(15, at - start) << 4) | Math.min(15, run - 4),
      ...extra(at - start),
      ...bytes.subarray(start, at),
      1,
      0,
      ...extra(run - 4),
    );
    start = at += run;
  }
  packed.push(Math.min(15, bytes.length - start) << 4, ...extra(bytes.length - start), ...bytes.subarray(start));
  return Uint8Array.from([
    ...frame(1, bytes.subarray(0, 10), bytes.subarray(0, 10)),
    ...frame(2, packed, bytes.subarray(10)),
    ...frame(1, [], []),
  ]);
}

export function compress(bytes, method) {
  return [gzipSync, zlibSync, (plain) => plain, lz4][(method & 127) - 1]?.(bytes) ?? bytes;
}

/** Each chunk is `{ position, root, method }`, or has its packed `bytes` in place of `root`. The file is not padded. */
export function region(chunks) {
  const parts = chunks.map(({ root, method = 2, bytes = method & 128 ? [] : compress(nbt(root), method) }) => [
    ...bigEndian(bytes.length + 1, 4),
    method,
    ...bytes,
  ]);
  const file = new Uint8Array(parts.reduce((length, part) => length + part.length + 4096, 8192));
  let end = 8192;
  chunks.forEach(({ position: [x, z] }, index) => {
    const sector = Math.ceil(end / 4096);
    file.set([...bigEndian(sector, 3), Math.ceil(parts[index].length / 4096)], ((x & 31) + (z & 31) * 32) * 4);
    file.set(parts[index], sector * 4096);
    end = sector * 4096 + parts[index].length;
  });
  return file.slice(0, end);
}

export function regionOf(positions, stateAt, options) {
  return region(positions.map((position) => ({ position, root: gameChunk(position, stateAt, options) })));
}

export function levelDat([SpawnX, SpawnY, SpawnZ], rest = {}, data = {}) {
  return gzipSync(nbt({ Data: { LevelName: 'Test world', SpawnX, SpawnY, SpawnZ, ...data }, ...rest }));
}

const sides = ([Width, Height, Length]) => ({ Width: short(Width), Height: short(Height), Length: short(Length) });
const xyz = ([x, y, z]) => ({ x, y, z });

/** These give a file's root. `nbt` makes bytes of it. */
export const SCHEMATICS = {
  sponge(size, stateAt, version = 3) {
    const { palette, indices } = paletted(statesIn(size, stateAt), 1, true);
    const Palette = Object.fromEntries(
      palette.map((state, index) => [state.includes(':') ? state : `minecraft:${String(state)}`, index]),
    );
    const Data = Uint8Array.from(indices.flatMap((index) => (index < 128 ? index : [(index & 127) | 128, index >> 7])));
    return version === 3
      ? { Schematic: { Version: 3, ...sides(size), Blocks: { Palette, Data } } }
      : { Version: version, ...sides(size), Palette, BlockData: Data };
  },
  numeric(size, stateAt) {
    const { numbers, Blocks, Add } = numbered(statesIn(size, stateAt));
    return {
      ...sides(size),
      Materials: 'Alpha',
      Blocks,
      Data: Uint8Array.from(numbers, ([, data]) => data),
      AddBlocks: Add,
    };
  },
  /** The lowest layer is a region of its own, and the rest is one with negative sides. */
  litematic([width, height, depth], stateAt) {
    const part = (size, bottom) => {
      const { palette, data } = paletted(
        statesIn(size, (x, y, z) => stateAt(x, y + bottom, z)),
        2,
        true,
      );
      return { BlockStatePalette: palette.map(entryOf), BlockStates: data };
    };
    const floor = { Position: xyz([-5, 7, 0]), Size: xyz([width, 1, depth]), ...part([width, 1, depth], 0) };
    const rest = {
      Position: xyz([width - 6, height + 6, 0]),
      Size: xyz([-width, 1 - height, depth]),
      ...part([width, height - 1, depth], 1),
    };
    return { Version: 6, Regions: { floor, rest } };
  },
  structure(size, stateAt) {
    const { palette, indices } = paletted(statesIn(size, stateAt), 1, true);
    const blocks = indices.map((state, cell) => ({
      state,
      pos: [cell % size[0], Math.floor(cell / size[0] / size[2]), Math.floor(cell / size[0]) % size[2]],
    }));
    return { size, palettes: [palette.map(entryOf)], blocks: blocks.filter(({ state }) => palette[state] !== 'air') };
  },
};

export function png(width, height, colorAt) {
  return encode({
    width,
    height,
    data: Uint8Array.from(
      Array.from({ length: width * height }, (_, at) => colorAt(at % width, Math.floor(at / width))).flat(),
    ),
  });
}

/** Paths are within `assets`, and what is not bytes is written as JSON. */
export function pack(files) {
  const bytesOf = (content) =>
    content instanceof Uint8Array ? content : new TextEncoder().encode(JSON.stringify(content));
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, content]) => [
        /^(pack\.mcmeta|new\/)/.test(path) ? path : `assets/${path}`,
        bytesOf(content),
      ]),
    ),
  );
}

/**
 * A Goxel project. `blocks` are functions from a cell to a colour, and a layer is `{ blocks: [[index, x, y, z]],
 * ...settings }`.
 */
export function gox(blocks, layers, version = 2) {
  const ints = (...values) => [...new Uint8Array(Int32Array.from(values).buffer)];
  const ascii = (value) => [...new TextEncoder().encode(value)];
  const record = (type, content) => [...ascii(type), ...ints(content.length), ...content, ...ints(0)];
  const valueOf = (value) =>
    typeof value === 'string'
      ? ascii(value)
      : typeof value === 'number'
        ? ints(value)
        : [...new Uint8Array(value.buffer)];
  const layer = ({ blocks: placed = [], ...settings }) => [
    ...ints(placed.length, ...placed.flatMap((block) => [...block, 0])),
    ...Object.entries(settings).flatMap(([key, value]) => [
      ...ints(key.length),
      ...ascii(key),
      ...ints(valueOf(value).length),
      ...valueOf(value),
    ]),
  ];
  const block = (colorAt) => png(64, 64, (x, y) => colorAt(x & 15, (x >> 4) + (y & 3) * 4, y >> 2) ?? [0, 0, 0, 0]);
  return Uint8Array.from([
    ...ascii('GOX '),
    ...ints(version),
    ...record('IMG ', [1, 2]),
    ...blocks.flatMap((colorAt) => record('BL16', block(colorAt))),
    ...layers.flatMap((each) => record('LAYR', layer(each))),
  ]);
}

/**
 * A region file as a running game keeps it. A chunk is saved to the first free sectors, the header is written, and the
 * chunk's old sectors become free.
 */
export class LiveRegion {
  bytes = new Uint8Array(8192);
  private readonly sectorsBySlot = new Map();

  save([x, z], root, padding = 0, savedAt = 0) {
    const slot = (x & 31) + (z & 31) * 32;
    const data = region([{ position: [x, z], root }]).subarray(8192);
    const count = Math.ceil(data.length / 4096) + padding;
    const taken = new Set([...this.sectorsBySlot.values()].flat());
    const sectorsFrom = (first) => Array.from({ length: count }, (_, at) => first + at);
    let first = 2;
    while (sectorsFrom(first).some((sector) => taken.has(sector))) first++;
    const bytes = new Uint8Array(Math.max(this.bytes.length, (first + count) * 4096));
    bytes.set(this.bytes);
    bytes.set(data, first * 4096);
    bytes.set([...bigEndian(first, 3), count], slot * 4);
    bytes.set(bigEndian(savedAt, 4), 4096 + slot * 4);
    this.bytes = bytes;
    this.sectorsBySlot.set(slot, sectorsFrom(first));
  }
}
