// This is the module of a world in which no material has a `surface`. Others get visibility/material-holes.

fn isMaterialHole(quad: u32, pixel: vec2f) -> bool {
  return false;
}
