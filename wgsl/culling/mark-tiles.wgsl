// Marks the tiles of the screen that a later pass must cover.

// import culling/tiles

// For each set of tiles: a word for each row, with a bit for each tile.
@bind var<storage, read_write> coveredTiles: array<array<atomic<u32>, SCREEN_TILES>, TILE_SET_COUNT>;

fn markTiles(tileSet: u32, firstPixel: vec2u, lastPixel: vec2u) {
  let tiles = tilesOf(firstPixel, lastPixel);
  let columns = columnsOf(tiles);
  for (var row = tiles.first.y; row <= tiles.last.y; row++) {
    // Most tiles are marked already, and a load costs less than a contended atomic.
    if ((atomicLoad(&coveredTiles[tileSet][row]) & columns) != columns) {
      atomicOr(&coveredTiles[tileSet][row], columns);
    }
  }
}
