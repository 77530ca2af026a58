// The tile table, which says where each block texture is in the texture array.
//
// A texture lies in the middle of its cell of the array, in a gutter that repeats it. So the sampler's own filter wraps
// at the texture's edges, even where the cell shares its layer with others.
//
//   +-----------+
//   |  gutter   |
//   |  +-----+  |
//   |  |     |  |
//   |  +-----+  |
//   +-----------+

// import materials/layouts

@bind var tileTable: texture_2d<u32>;

// Lengths are in texels of the first mip.
struct Tile {
  corner: vec2f,
  side: f32,
  gutter: f32,
  layer: u32,
  // The texture's mean linear colour, with straight alpha.
  mean: vec4f,
}

fn tileOf(texture: u32) -> Tile {
  let entry = textureLoad(tileTable, vec2u(texture % TILE_TABLE_WIDTH, texture / TILE_TABLE_WIDTH), 0);
  let roots = unpack4x8unorm(entry.z);
  return Tile(
    vec2f(vec2u(tileX(entry.x), tileY(entry.x))),
    f32(tileSizeSide(entry.y)),
    f32(tileSizeGutter(entry.y)),
    tileSizeLayer(entry.y),
    roots * vec4f(roots.rgb, 1.0),
  );
}

// A tile as the alpha test takes it.
fn packedTileOf(texture: u32) -> vec4f {
  let tile = tileOf(texture);
  return vec4f(tile.corner, tile.side, f32(tile.layer));
}
