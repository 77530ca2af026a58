// The position and the facing of a page's faces.

// import culling/relative-box
// import meshing/pages
// import meshing/placement

// Zero for shapes, whose faces may lie anywhere in their cells and look any way.
fn normalOfPage(placement: Placement) -> vec3f {
  return select(vec3f(normalOf(placement.direction)), vec3f(0.0), placement.isShape);
}

// A part of a model may start a cell away, and a rotation can swing it further. A material may move any shape.
fn overhangOf(bounds: u32, placement: Placement) -> f32 {
  return f32(boundsReachesOut(bounds)) * 2.0 + view.displacement * f32(placement.isShape);
}

// The box around a page's faces. It is widened a little within their plane, as the vertex shader dilates them.
fn boxOf(bounds: u32, placement: Placement) -> RelativeBox {
  let normal = normalOfPage(placement);
  let low = vec3f(boundsMin(bounds)) + max(normal, vec3f(0.0));
  let high = vec3f(boundsMax(bounds)) + 1.0 + min(normal, vec3f(0.0));
  let half = (high - low) * 0.5 + MAX_DILATION_CELLS * (1.0 - abs(normal)) + 0.01 + overhangOf(bounds, placement);
  return RelativeBox(placement.origin + (low + high) * 0.5 * placement.scale, half * placement.scale);
}
