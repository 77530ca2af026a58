// Far rings have no flood fill. Their lamps are drawn from above into one map around the camera. A texel has the sum of
// their light, and in alpha the sum of their heights, each weighted by its brightness.

// import far-lamps/layouts

@bind var<uniform> lampField: LampField;

const LAMP_MAP_BLOCKS = f32(LAMP_MAP_SIZE * LAMP_TEXEL_BLOCKS);
// Heights are stored in this unit, which keeps their sums within a half float.
const HEIGHT_UNIT = 256.0;
const LAMP_RANGE = 15.0;

fn brightnessOf(light: vec3f) -> f32 {
  return light.r + light.g + light.b;
}

struct LampVaryings {
  @builtin(position) clip: vec4f,
  // The offset from the lamp to this point of its square.
  @location(0) offset: vec2f,
  // The lamp's light, and its height.
  @location(1) @interpolate(flat, either) lamp: vec4f,
}
