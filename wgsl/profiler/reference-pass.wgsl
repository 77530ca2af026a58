// A fixed amount of arithmetic, whose time tells the profiler how fast the machine is running. One invocation runs one
// chain of a random number generator.

@bind var<storage, read_write> sink: atomic<u32>;

const ROUNDS = 256u;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  var state = id.x + 1u;
  for (var turn = 0u; turn < ROUNDS; turn++) {
    state = (state ^ (state >> 15u)) * 0x2c1b3c6du + turn;
  }
  // The result must be able to reach memory, or the compiler would remove the loop.
  if (state == 0u) {
    atomicAdd(&sink, 1u);
  }
}
