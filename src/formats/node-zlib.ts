/** Undefined in a browser. Node's own inflate is three times as fast as fflate's. */
export const NODE_ZLIB = globalThis.process?.getBuiltinModule?.('node:zlib');
