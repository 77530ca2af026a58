export { FlyControls, type FlyOptions, WalkControls } from './first-person.js';
export type { ControlsOptions } from './input.js';
export { MapControls, type MapOptions } from './map.js';
export { OrbitControls, type OrbitLimits, type OrbitOptions } from './orbit.js';
export { ThirdPersonControls, type ThirdPersonOptions } from './third-person.js';
export { Walker, type WalkerInput, type WalkerOptions } from './walker.js';
