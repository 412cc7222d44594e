// AssemblyScript: nothing but multiplications and additions, in chains that do not wait for each other.

/** Each turn does 6 multiplications and 6 additions, of four floats each. */
export function multiplyAdd(turns: i32, factor: f32, term: f32): f32 {
  const by = f32x4.splat(factor);
  const plus = f32x4.splat(term);
  let a = f32x4.splat(1);
  let b = f32x4.splat(2);
  let c = f32x4.splat(3);
  let d = f32x4.splat(4);
  let e = f32x4.splat(5);
  let f = f32x4.splat(6);
  let g = f32x4.splat(7);
  let h = f32x4.splat(8);
  let i = f32x4.splat(9);
  let j = f32x4.splat(10);
  let k = f32x4.splat(11);
  let l = f32x4.splat(12);
  for (let turn = 0; turn < turns; turn++) {
    a = f32x4.mul(a, by);
    b = f32x4.add(b, plus);
    c = f32x4.mul(c, by);
    d = f32x4.add(d, plus);
    e = f32x4.mul(e, by);
    f = f32x4.add(f, plus);
    g = f32x4.mul(g, by);
    h = f32x4.add(h, plus);
    i = f32x4.mul(i, by);
    j = f32x4.add(j, plus);
    k = f32x4.mul(k, by);
    l = f32x4.add(l, plus);
  }
  const first = f32x4.add(f32x4.add(f32x4.add(a, b), f32x4.add(c, d)), f32x4.add(e, f));
  const second = f32x4.add(f32x4.add(f32x4.add(g, h), f32x4.add(i, j)), f32x4.add(k, l));
  return f32x4.extract_lane(f32x4.add(first, second), 0);
}
