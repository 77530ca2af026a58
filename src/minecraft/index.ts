export type { BlobLike, FileData, FileInput } from './input/files.js';
export { type AttachOptions, openSave, type Save, type SaveView } from './save/save.js';
export { describeSchematic, readSchematic, type SchematicInfo } from './schematics/read-schematic.js';
export { defineStates, type LookOptions, stateOf } from './blocks/state-blocks.js';
export { type ItemCount, itemsOf, materialsOf } from './convert/materials.js';
export type { BlockSet } from './convert/palettes.js';
export { placedStateOf } from './convert/placed-state.js';
export { writeSchematic, type WriteSchematicOptions } from './convert/write-schematic.js';
