// The tiles of a shadow map that are being drawn again. Here `view` is the light's.

// import common/bits
// import culling/relative-box
// import frame/view
// import shadows/layouts

@bind var<uniform> mapJob: MapJob;

fn dirtyTilesIn(row: u32) -> u32 {
  return mapJob.dirtyTiles[row >> 2u][row & 3u];
}

// Whether a box covers the centre of any texel in a dirty tile. In a wide cascade, most near pages cover none.
fn castsOnDirtyTile(box: RelativeBox) -> bool {
  let rows = transpose(view.clipFromRelative);
  let half = vec2f(view.size) * 0.5;
  let center = (box.center * mat2x3f(rows[0].xyz, -rows[1].xyz) + 1.0) * half;
  let reach = box.half * mat2x3f(abs(rows[0].xyz), abs(rows[1].xyz)) * half + 0.1;
  let first = max(ceil(center - reach - 0.5), vec2f(0.0));
  let last = min(floor(center + reach - 0.5), vec2f(view.size) - 1.0);
  var touched = 0u;
  if (all(first <= last)) {
    let firstTile = vec2u(first) * MAP_TILES / view.size;
    let lastTile = vec2u(last) * MAP_TILES / view.size;
    for (var row = firstTile.y; row <= lastTile.y; row++) {
      touched |= dirtyTilesIn(row);
    }
    touched &= (FULL_ROW << firstTile.x) & (FULL_ROW >> (MAP_TILES - 1u - lastTile.x));
  }
  return touched != 0u;
}
