export { openTiles, type Tiles, type TilesOptions, type TilesView } from './tiles.js';
