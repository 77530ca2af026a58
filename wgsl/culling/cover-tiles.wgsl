// Two triangles for each marked tile of the screen, infinitely far away. The instance index picks the set of tiles, and
// an unmarked tile collapses to a point.
//
// This exists for the software adapter, which runs the fragment shader before the depth test. A GPU's early depth test
// skips the empty pixels by itself.

// import common/bits
// import culling/tiles

@bind var<storage, read> coveredTiles: array<array<u32, SCREEN_TILES>, TILE_SET_COUNT>;

const CORNERS = array(vec2u(0u, 0u), vec2u(1u, 0u), vec2u(0u, 1u), vec2u(0u, 1u), vec2u(1u, 0u), vec2u(1u, 1u));

@vertex
fn main(@builtin(vertex_index) vertex: u32, @builtin(instance_index) tileSet: u32) -> @builtin(position) vec4f {
  let tile = vec2u(vertex / 6u % SCREEN_TILES, vertex / 6u / SCREEN_TILES);
  let isMarked = hasBit(coveredTiles[tileSet][tile.y], tile.x);
  let pixel = (tile + CORNERS[vertex % 6u] * u32(isMarked)) * tileSize();
  return vec4f((vec2f(pixel) / vec2f(view.size) - 0.5) * vec2f(2.0, -2.0), 0.0, 1.0);
}
