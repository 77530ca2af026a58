// Bedrock Edition's structures. Cells go z fastest, then y, then x, in two layers, and −1 is a cell that is left out.

import { inWater, javaStateOf } from '../bedrock/states.js';
import { connectBlocks } from '../game/connect.js';
import type { StateTable } from '../game/state-table.js';
import { cutShort, damaged } from '../input/errors.js';
import { NbtReader } from '../nbt/read-nbt.js';
import { Compound } from '../nbt/tags.js';
import { cellCountOf, type Schematic, vectorOf, type Volume } from './schematic.js';

/** The root has no name. In little-endian NBT, the length of its first key has its low byte first. */
export function isMcstructure(bytes: Uint8Array): boolean {
  return bytes[0] === 10 && bytes[1] === 0 && bytes[2] === 0 && bytes[4] > 0 && bytes[5] === 0;
}

export function decodeMcstructure(bytes: Uint8Array, table: StateTable): Schematic {
  const root = new NbtReader(bytes, true).root();
  const size = vectorOf(root.integers('size'), 'size');
  if (Math.min(...size) < 0) throw damaged('its size is negative');
  const count = cellCountOf(size);
  const structure = root.compound('structure') ?? root.missing('structure');
  const [blocks, liquids] = (structure.list('block_indices') ?? []).map((layer) =>
    layer instanceof Int32Array ? layer : undefined,
  );
  if ((blocks?.length ?? 0) < count) throw cutShort();
  const usual = structure.compound('palette')?.compound('default');
  const palette = (usual?.compounds('block_palette') ?? []).map((entry) => table.idOf(javaStateOf(entry)));

  const [[width, height, depth], ids, wetIds] = [size, new Uint16Array(count), [] as number[]];
  for (let cell = 0; cell < count; cell++) {
    const id = blocks![cell] === -1 ? 0 : palette[blocks![cell]];
    if (id === undefined) throw damaged(`it uses entry ${blocks![cell]}, which its palette lacks`);
    const isWet = table.infoOf(palette[liquids?.[cell] ?? -1] ?? 0).name === 'water';
    const [x, y, z] = [Math.floor(cell / (height * depth)), Math.floor(cell / depth) % height, cell % depth];
    ids[x + width * (z + depth * y)] = isWet ? (wetIds[id] ??= table.idOf(inWater(table.states[id]))) : id;
  }

  const origin = root.vector('structure_world_origin', 3) ?? [0, 0, 0];
  const byCell = [...(usual?.compound('block_position_data') ?? [])];
  const volume: Volume = {
    corner: [0, 0, 0],
    size,
    ids,
    blockEntities: {
      list: {
        items: () => byCell.map(([cell, data]) => (data instanceof Compound ? data.set('cell', Number(cell)) : data)),
      },
      place(item) {
        const cell = item.number('cell')!;
        return [
          [Math.floor(cell / (height * depth)), Math.floor(cell / depth) % height, cell % depth],
          item.compound('block_entity_data'),
        ];
      },
    },
    entities: {
      list: structure.streamedList('entities'),
      place: (entity) => [entity.vector('Pos', 3)?.map((value, axis) => value - origin[axis]), entity],
    },
  };
  connectBlocks(volume, table, 'bedrock');
  return { size, volumes: [volume], isBedrock: true };
}
