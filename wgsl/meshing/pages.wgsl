// Page headers. Page n holds quads 32n to 32n + 31, all of one chunk, kind and direction, so it can be culled whole.

// import materials/layouts
// import meshing/layouts

@bind var<storage, read> pages: array<Page>;

fn boundsMin(bounds: u32) -> vec3u {
  return vec3u(boundsMinX(bounds), boundsMinY(bounds), boundsMinZ(bounds));
}

fn boundsMax(bounds: u32) -> vec3u {
  return vec3u(boundsMaxX(bounds), boundsMaxY(bounds), boundsMaxZ(bounds));
}

// Which of the three draws a kind belongs to. Shapes go with the cubes of the same surface.
fn surfaceOf(kind: u32) -> u32 {
  return select(kind, kind - KIND_CUTOUT_SHAPE + SURFACE_CUTOUT, kind >= KIND_CUTOUT_SHAPE);
}
