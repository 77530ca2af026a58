// Lists the props that are in the frustum and not hidden in the Hi-Z, and counts their vertices into one indirect draw.
// One invocation does one prop.

// import culling/box-tests
// import props/prop-list

@bind var<uniform> phase: u32;
// From near to far. The list keeps roughly that order, which is all that draw-props needs.
@bind var<storage, read> propOrder: array<u32>;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= propDraw.propCount) {
    return;
  }
  let box = boxOfProp(props[propOrder[id.x]]);
  if (!isOutside(box) && !(phase == PHASE_LATE && isOccluded(footprintOf(box)))) {
    listProp(propOrder[id.x]);
  }
}
