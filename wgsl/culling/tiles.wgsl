// The screen is cut into SCREEN_TILES² tiles. Full-screen passes are drawn only over the tiles that need them.

// import culling/layouts
// import frame/view

// In pixels.
fn tileSize() -> vec2u {
  return (view.size + SCREEN_TILES - 1u) / SCREEN_TILES;
}
