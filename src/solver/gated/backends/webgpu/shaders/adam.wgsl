// Add up the slices and the batch's earlier chunks. After its last chunk:
//   m ← β₁ m + (1 − β₁) g,   v ← β₂ v + (1 − β₂) g²,   w ← w − rate · m / (√v + ε)
// `moments` holds g, then m, then v.

@compute @workgroup_size(WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let n = id.x;
  if (n >= WEIGHT_QUADS) { return; }

  var g = select(moments[n], vec4f(), job.first == 0u);
  for (var slice = 0u; slice < job.slices; slice++) { g += partials[slice * WEIGHT_QUADS + n]; }
  moments[n] = g;
  if (job.update == 0u) { return; }

  // The last quad is no weight: it has summed the loss.
  if (n == WEIGHT_QUADS - 1u) {
    losses[job.lossSlot] = g.x;
    return;
  }
  let m = mix(g, moments[WEIGHT_QUADS + n], BETA1);
  let v = mix(g * g, moments[2u * WEIGHT_QUADS + n], BETA2);
  moments[WEIGHT_QUADS + n] = m;
  moments[2u * WEIGHT_QUADS + n] = v;
  weights[n] -= job.rate * m / (sqrt(v) + job.epsilon);
}
