// Where a place in a volume of `size` lies in a 2D texture that is `width` wide. Users' shaders get this file too, so
// it imports nothing.

// Each horizontal layer is a tile, and the tiles run left to right and then down.
fn voxelightTiledTexel(place: vec3u, size: vec3u, width: u32) -> vec2u {
  let across = width / size.x;
  return vec2u(place.y % across, place.y / across) * size.xz + place.xz;
}

// Cells run x fastest, then z, then y, and fill the texture row by row.
fn voxelightLinearTexel(place: vec3u, size: vec3u, width: u32) -> vec2u {
  let index = (place.y * size.z + place.z) * size.x + place.x;
  return vec2u(index % width, index / width);
}
