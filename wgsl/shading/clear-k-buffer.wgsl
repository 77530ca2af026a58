// Empties the k-buffer in the layered tiles. One workgroup does one tile.

// import shading/k-buffer
// import shading/layered-tiles

@bind var<storage, read_write> kBuffer: array<vec4u>;

const_assert WORDS_PER_PIXEL == 4u;
const SIDE = 8u;

@compute @workgroup_size(SIDE, SIDE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let tile = id.xy / SIDE;
  let first = tile * tileSize() + id.xy % SIDE;
  let end = select(vec2u(0u), min((tile + 1u) * tileSize(), view.size), isLayeredTile(tile));
  for (var y = first.y; y < end.y; y += SIDE) {
    for (var x = first.x; x < end.x; x += SIDE) {
      kBuffer[y * view.size.x + x] = vec4u(0u);
    }
  }
}
