// Step M: the target's rows get U = G and Z = ∇G, in place of a frozen network's outputs.

@compute @workgroup_size(WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.x < (job.copies - job.targetFrom) * job.stride) { writeTerminal(liveRows() + id.x); }
}
