// The screen is cut into SCREEN_TILES² tiles. Full-screen passes are drawn only over the tiles that need them.

// import culling/layouts
// import frame/view

// In pixels. The size is even, as fragments are shaded in 2 × 2 quads.
fn tileSize() -> vec2u {
  return (view.size + 2u * SCREEN_TILES - 1u) / (2u * SCREEN_TILES) * 2u;
}
