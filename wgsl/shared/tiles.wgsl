// Notes the tiles of the screen that a pass over pixels must cover. Needs `view` and `coveredTiles`.

// import shared/bits
// import shared/view

// `firstWord` picks one of the sets in `coveredTiles`.
fn markTiles(firstWord: u32, firstPixel: vec2u, lastPixel: vec2u) {
  let first = firstPixel / tileSize();
  let last = lastPixel / tileSize();
  let columns = (FULL_ROW << first.x) & (FULL_ROW >> (SCREEN_TILES - 1u - last.x));
  for (var row = firstWord + first.y; row <= firstWord + last.y; row++) {
    if ((atomicLoad(&coveredTiles[row]) & columns) != columns) {
      atomicOr(&coveredTiles[row], columns);
    }
  }
}
