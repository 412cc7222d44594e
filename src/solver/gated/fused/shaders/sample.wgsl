// x = a point of the region + N(0, ν t I), and its copies x ± δ₁, x ± δ₂, as in sample.ts.
// A thread for each coordinate of each point.

@compute @workgroup_size(WORKGROUP)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let p = id.x / DIMENSION;
  let k = id.x % DIMENSION;
  if (p >= job.stride) { return; }

  let n = job.first + p;
  let pointKey = subKey(job.key, n);
  let place = subKey(pointKey, 0u);
  let noise = subKey(pointKey, 1u);
  let along = (f32(n) + draw(place, 0u)) / f32(job.batch);
  let share = select(along, draw(place, k), IS_BOX && k > 0u);
  let lattice = latticeDraws(subKey(job.key, 0xffffffffu), n);
  let pair = normals(select(vec2f(draw(noise, 4u * k), draw(noise, 4u * k + 1u)), lattice, DIMENSION == 1u));
  let second = normals(vec2f(draw(noise, 4u * k + 2u), draw(noise, 4u * k + 3u))).x;

  let x = ends[(n % END_COUNT) * DIMENSION + k] * (2.0 * share - 1.0) + job.spread * pair.x;
  let delta = job.sigma * vec2f(select(pair.y, sqrt(3.0), job.quadrature == 1u), second);
  activations[p * ACTIVATION_ROW + DELTA + k] = delta.x;

  for (var copy = 0u; copy < job.copies; copy++) {
    let step = select(delta.x, delta.y, copy > 2u) * select(-1.0, 1.0, copy % 2u == 1u);
    let value = select(x + step, x, copy == 0u);
    if (copy < job.live) { activations[liveRow(copy, p) * ACTIVATION_ROW + k] = value; }
    if (copy >= job.targetFrom) { activations[targetRow(copy, p) * ACTIVATION_ROW + k] = value; }
  }
}
