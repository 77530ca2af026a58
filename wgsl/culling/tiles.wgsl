// The screen is cut into SCREEN_TILES² tiles. Full-screen passes are drawn only over the tiles that need them.

// import common/bits
// import culling/layouts
// import frame/view

// In pixels. The size is even, as fragments are shaded in 2 × 2 quads.
fn tileSize() -> vec2u {
  return (view.size + 2u * SCREEN_TILES - 1u) / (2u * SCREEN_TILES) * 2u;
}

// Both ends are included.
struct TileRange {
  first: vec2u,
  last: vec2u,
}

fn tilesOf(firstPixel: vec2u, lastPixel: vec2u) -> TileRange {
  return TileRange(firstPixel / tileSize(), min(lastPixel / tileSize(), vec2u(SCREEN_TILES - 1u)));
}

// A bit for each tile of one row.
fn columnsOf(tiles: TileRange) -> u32 {
  return (FULL_ROW << tiles.first.x) & (FULL_ROW >> (SCREEN_TILES - 1u - tiles.last.x));
}
