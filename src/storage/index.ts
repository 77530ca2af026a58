export { type StoredWorld, WorldStore, type WorldStoreEvents, type WorldStoreOptions } from './world-store.js';
