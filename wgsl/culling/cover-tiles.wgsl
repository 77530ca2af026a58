// Two triangles for each row of the screen's tiles, from its first marked tile to its last, infinitely far away. The
// instance index picks the set of tiles, and a row with none collapses to a line.
//
// This exists for the software adapter, which runs the fragment shader before the depth test. A GPU's early depth test
// skips the empty pixels by itself.

// import culling/tiles

@bind var<storage, read> coveredTiles: array<array<u32, SCREEN_TILES>, TILE_SET_COUNT>;

const CORNERS = array(vec2u(0u, 0u), vec2u(1u, 0u), vec2u(0u, 1u), vec2u(0u, 1u), vec2u(1u, 0u), vec2u(1u, 1u));

@vertex
fn main(@builtin(vertex_index) vertex: u32, @builtin(instance_index) tileSet: u32) -> @builtin(position) vec4f {
  let row = vertex / 6u;
  let marked = coveredTiles[tileSet][row];
  let end = SCREEN_TILES - countLeadingZeros(marked);
  let corner = CORNERS[vertex % 6u];
  let pixel = vec2u(select(min(lowestBit(marked), end), end, corner.x == 1u), row + corner.y) * tileSize();
  return vec4f((vec2f(pixel) / vec2f(view.size) - 0.5) * vec2f(2.0, -2.0), 0.0, 1.0);
}
