// Lists the props that are in view and not hidden by blocks, and counts their vertices into one indirect draw.
// One invocation does one prop.

// import shared/props
// import shared/visibility

@group(0) @binding(0) var<uniform> stepIndex: u32;
@group(0) @binding(1) var<uniform> view: View;
@group(0) @binding(2) var<storage, read> props: array<Prop>;
@group(0) @binding(3) var<storage, read> models: array<u32>;
@group(0) @binding(4) var<storage, read> pyramid: array<f32>;
@group(0) @binding(5) var<storage, read_write> propDraw: PropDraw;
@group(0) @binding(6) var<storage, read_write> drawnProps: array<u32>;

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
  let box = Extent((low + high) * 0.5, (high - low) * 0.5);
  if (!isOutside(box) && !(stepIndex == PHASE_LATE && isOccluded(footprintOf(box)))) {
    drawnProps[atomicAdd(&propDraw.vertexCount, BOX_VERTICES) / BOX_VERTICES] = id.x;
  }
}
