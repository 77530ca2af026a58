// The tiles of the screen that use the k-buffer, as find-layers marked them.

// import culling/tiles

@bind var<uniform> layeredTiles: LayeredTiles;

fn isLayeredTile(tile: vec2u) -> bool {
  return hasBit(layeredTiles.rows[tile.y >> 2u][tile.y & 3u], tile.x);
}

fn isLayered(pixel: vec2f) -> bool {
  return isLayeredTile(vec2u(pixel / vec2f(tileSize())));
}
