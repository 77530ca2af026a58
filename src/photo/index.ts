export type { PhotoOptions } from './options.js';
export { pathTrace } from './path-trace.js';
