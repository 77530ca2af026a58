// Sparks that bounce off the blocks and take their light. The volume's own functions are put before this.

struct Particle {
  position: vec3f,
  age: f32,
  velocity: vec3f,
}

struct Frame {
  clipFromRelative: mat4x4f,
  eye: vec3f,
  seconds: f32,
}

const LIFETIME = 7.0;

@group(0) @binding(0) var<uniform> frame: Frame;
@group(0) @binding(1) var<storage, read_write> moving: array<Particle>;
@group(0) @binding(2) var<storage, read> drawn: array<Particle>;

@compute @workgroup_size(64)
fn simulate(@builtin(global_invocation_id) id: vec3u) {
  var particle = moving[id.x];
  let random = fract(f32(id.x) * vec3f(0.8191725, 0.6710436, 0.5497005));
  particle.age += frame.seconds;
  // Particles leave the fountain for the first time one after another.
  if (particle.age > LIFETIME || particle.position.y == 0.0) {
    let spread = vec2f(cos(random.x * 6.283), sin(random.x * 6.283)) * (1.0 + 3.0 * random.y);
    let age = select(0.0, -random.z * LIFETIME, particle.position.y == 0.0);
    particle = Particle(vec3f(0.5, 3.2, 0.5), age, vec3f(spread.x, 9.0, spread.y));
  }
  let seconds = select(frame.seconds, 0.0, particle.age < 0.0);
  particle.velocity.y -= 12.0 * seconds;
  for (var axis = 0; axis < 3; axis++) {
    var next = particle.position;
    next[axis] += particle.velocity[axis] * seconds;
    if (voxelightIsSolid(next)) {
      particle.velocity[axis] *= -0.6;
    } else {
      particle.position = next;
    }
  }
  moving[id.x] = particle;
}

struct Varyings {
  @builtin(position) clip: vec4f,
  @location(0) color: vec3f,
}

@vertex
fn place(@builtin(vertex_index) vertex: u32) -> Varyings {
  let particle = drawn[vertex / 3u];
  let corner = array(vec2f(-0.04, -0.04), vec2f(0.04, -0.04), vec2f(0.0, 0.08))[vertex % 3u];
  let light = voxelightLight(particle.position);
  let clip = frame.clipFromRelative * vec4f(particle.position - frame.eye, 1.0);
  return Varyings(clip + vec4f(corner, 0.0, 0.0), light.rgb * light.rgb * light.rgb * 2.5 + light.a * 0.05);
}

@fragment
fn paint(in: Varyings) -> @location(0) vec4f {
  return vec4f(in.color, 1.0);
}
