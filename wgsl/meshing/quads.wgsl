// The quad pool. A quad is two words: its geometry, packed as `Quad` or `ShapeQuad`, and its voxel.

// import meshing/layouts

@bind var<storage, read> quads: array<vec2u>;

// The quad's cell with the least u and v, within its chunk.
fn quadCell(geometry: u32) -> vec3u {
  return vec3u(quadX(geometry), quadY(geometry), quadZ(geometry));
}

// In cells, along u and v.
fn quadSize(geometry: u32) -> vec2f {
  return vec2f(vec2u(quadWidth(geometry), quadHeight(geometry))) + 1.0;
}
