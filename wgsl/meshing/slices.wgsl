// A slice is one layer of a chunk's faces in one direction: 32 rows of 32 bits, with u along the bits and v across
// them.

// import meshing/layouts

@bind var<storage, read> slices: array<Slice>;

fn sliceIndex(job: u32, direction: u32, layer: u32) -> u32 {
  return job * SLICES_PER_CHUNK + direction * CHUNK_SIZE + layer;
}
