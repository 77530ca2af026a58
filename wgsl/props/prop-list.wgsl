// The list of the props that a view draws, which culling fills.

// import culling/relative-box
// import props/props

@bind var<storage, read_write> propDraw: PropDraw;
@bind var<storage, read_write> drawnProps: array<u32>;

fn boxOfProp(prop: Prop) -> RelativeBox {
  var low = vec3f(1e30);
  var high = vec3f(-1e30);
  for (var corner = 0u; corner < 8u; corner++) {
    let point = propCorner(prop, corner);
    low = min(low, point);
    high = max(high, point);
  }
  return RelativeBox((low + high) * 0.5, (high - low) * 0.5);
}

fn listProp(index: u32) {
  drawnProps[atomicAdd(&propDraw.vertexCount, BOX_VERTICES) / BOX_VERTICES] = index;
}
