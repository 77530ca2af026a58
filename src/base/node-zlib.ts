/** Undefined in a browser. Node's own inflate and CRC are several times as fast as those in JavaScript. */
export const NODE_ZLIB = globalThis.process?.getBuiltinModule?.('node:zlib');
