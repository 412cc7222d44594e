// blend = gate · tanh(a) + (1 − gate) · sin(b), where a and b are the branches' second layers.
// A trained row also leaves ∂blend/∂a, ∂blend/∂b and ∂blend/∂(the gate's logit) where their adjoints will go.

fn blend(network: Network, row: u32, quad: u32, a: vec4f, b: vec4f) {
  let gate = activations[row * ACTIVATION_ROW + network.sine.input + network.quads].x;
  let saturating = safeTanh4(a);
  let oscillating = safeSin4(b);
  activations[row * ACTIVATION_ROW + network.last.input + quad] = mix(oscillating, saturating, gate);
  if (row >= liveRows()) { return; }

  let at = row * ADJOINT_ROW + quad;
  adjoints[at + network.tanh.adjoint] = gate * (1.0 - saturating * saturating);
  adjoints[at + network.sine.adjoint] = (1.0 - gate) * safeCos4(b);
  adjoints[at + network.gateShare] = gate * (1.0 - gate) * (saturating - oscillating);
}

@compute @workgroup_size(WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let network = networkAt(id.y);
  let block = blockOf(id.x, network.quads);
  if (block.row >= job.networkRows) { return; }

  let a = dense(network.tanh, block);
  let b = dense(network.sine, block);
  blend(network, block.row, block.quad, a[0], b[0]);
  blend(network, block.row + 1u, block.quad, a[1], b[1]);
  blend(network, block.row + 2u, block.quad, a[2], b[2]);
  blend(network, block.row + 3u, block.quad, a[3], b[3]);
}
