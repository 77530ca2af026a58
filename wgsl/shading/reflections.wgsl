// Copies the solid colour that water reflects and refracts, as a pass cannot read the target that it draws to. The
// dispatch is indirect, and empty unless some liquid has passed culling. One invocation does one pixel.

// import shading/layouts

@bind var shadedColor: ColorTexture;
@bind var solidColor: texture_storage_2d<rgba16float, write>;

@compute @workgroup_size(COPY_WORKGROUP_SIDE, COPY_WORKGROUP_SIDE)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (any(id.xy >= textureDimensions(solidColor))) {
    return;
  }
  var sum = vec4f(0.0);
  for (var sample = 0u; sample < SAMPLE_COUNT; sample++) {
    sum += textureLoad(shadedColor, id.xy, sample);
  }
  textureStore(solidColor, id.xy, sum / f32(SAMPLE_COUNT));
}
