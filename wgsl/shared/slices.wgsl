// A mesh job's faces are planes of bits, in a chunk's order of rows: one for each direction, and then the breaks, which
// mark the cells whose voxel differs from the one before. A slice is one layer of one direction, with u along the bits.

// import shared/bits
// import shared/directions

const BREAKS_X = 6u;
const BREAKS_Y = 7u;
const BREAKS_Z = 8u;
// The breaks along y and z are there again, this many planes on, for the slices towards ±x.
const TURNED = 2u;

fn planeStart(job: u32, plane: u32) -> u32 {
  return (job * PLANES_PER_JOB + plane) * CHUNK_ROWS;
}

fn sliceIndex(job: u32, direction: u32, layer: u32) -> u32 {
  return job * SLICES_PER_CHUNK + direction * CHUNK_SIZE + layer;
}
