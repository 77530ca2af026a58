// Stands in for the rule of an edit on the GPU, which src/renderer/editing/rule.ts puts here.

fn userRule(cell: vec3i) -> u32 {
  return 0u;
}
