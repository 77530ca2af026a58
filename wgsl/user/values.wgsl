// The uniforms of users' materials, one to a texel. The first texel has the time.

// import user/layouts

@bind var materialValues: texture_2d<u32>;

fn materialValue(at: u32) -> vec4f {
  return bitcast<vec4f>(textureLoad(materialValues, vec2u(at % VALUES_WIDTH, at / VALUES_WIDTH), 0));
}

fn withSeconds(point: Point) -> Point {
  return Point(point.position, point.normal, point.uv, materialValue(0u).x);
}
