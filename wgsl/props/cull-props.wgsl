// Lists the props that are in the frustum and not hidden in the Hi-Z, and counts their vertices into one indirect draw.
// One invocation does one prop.

// import culling/box-tests
// import props/props

@bind var<uniform> phase: u32;
@bind var<storage, read_write> propDraw: PropDraw;
@bind var<storage, read_write> drawnProps: array<u32>;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= propDraw.propCount) {
    return;
  }
  var low = vec3f(1e30);
  var high = vec3f(-1e30);
  for (var corner = 0u; corner < 8u; corner++) {
    let point = propCorner(props[id.x], corner);
    low = min(low, point);
    high = max(high, point);
  }
  let box = RelativeBox((low + high) * 0.5, (high - low) * 0.5);
  if (!isOutside(box) && !(phase == PHASE_LATE && isOccluded(footprintOf(box)))) {
    drawnProps[atomicAdd(&propDraw.vertexCount, BOX_VERTICES) / BOX_VERTICES] = id.x;
  }
}
