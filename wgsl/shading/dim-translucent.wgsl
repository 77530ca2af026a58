// The second step of order-independent transparency. In a layered tile, each fragment dims the solid colour behind it
// by its alpha. That is a product, so the order of the fragments does not matter.

// import shading/layered-tiles
// import shading/translucent

@fragment
fn main(in: Varyings) -> @location(0) vec4f {
  var alpha = 0.0;
  if (isLayered(in.clip.xy)) {
    alpha = translucentPointAt(in).alpha;
  }
  return vec4f(0.0, 0.0, 0.0, alpha);
}
