// Two triangles for each tile of the screen that has any quad in it, or for instance 1 any splat, at the far end of
// the reversed depth range. Where the depth test comes after the fragment shader, as on SwiftShader, this is what spares the empty pixels.

// import shared/bits
// import shared/view

@group(0) @binding(0) var<uniform> view: View;
@group(0) @binding(1) var<storage, read> coveredTiles: array<u32, 2u * SCREEN_TILES>;

@vertex
fn main(@builtin(vertex_index) vertex: u32, @builtin(instance_index) tileSet: u32) -> @builtin(position) vec4f {
  let tile = vec2u(vertex / 6u % SCREEN_TILES, vertex / 6u / SCREEN_TILES);
  let corner = array(vec2u(0u, 0u), vec2u(1u, 0u), vec2u(0u, 1u), vec2u(0u, 1u), vec2u(1u, 0u), vec2u(1u, 1u))[vertex % 6u];
  let pixel = (tile + corner * u32(hasBit(coveredTiles[tileSet * SCREEN_TILES + tile.y], tile.x))) * tileSize();
  return vec4f((vec2f(pixel) / vec2f(view.size) - 0.5) * vec2f(2.0, -2.0), 0.0, 1.0);
}
