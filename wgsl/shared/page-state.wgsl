// What culling remembers about a page, and which draw it belongs to.

// The page passed every test in the last frame.
const WAS_VISIBLE = 1u;
// The phase that is running draws it.
const SELECTED = 2u;

fn surfaceOf(kind: u32) -> u32 {
  return select(kind, kind - KIND_CUTOUT_SHAPE + SURFACE_CUTOUT, kind >= KIND_CUTOUT_SHAPE);
}
