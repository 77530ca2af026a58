// Two triangles for each dirty tile of a shadow map, at its far plane. Any other tile collapses to a point.

// import shadows/dirty-tiles

const CORNERS = array(vec2u(0u, 0u), vec2u(1u, 0u), vec2u(0u, 1u), vec2u(0u, 1u), vec2u(1u, 0u), vec2u(1u, 1u));

@vertex
fn main(@builtin(vertex_index) vertex: u32) -> @builtin(position) vec4f {
  let tile = vec2u(vertex / 6u % MAP_TILES, vertex / 6u / MAP_TILES);
  let corner = tile + CORNERS[vertex % 6u] * u32(hasBit(dirtyTilesIn(tile.y), tile.x));
  return vec4f((vec2f(corner) / f32(MAP_TILES) - 0.5) * vec2f(2.0, -2.0), 0.0, 1.0);
}
