// The Tunnelling example by finite differences, which no solver or reference of the app's uses.
import { expect } from "./app.ts";

/** The percentage of the packet that is past the barrier's middle at the end. */
function percentThrough(V0) {
  const dx = 0.025;
  const dt = 2e-4;
  const x = Array.from({ length: 1200 }, (_, n) => (n - 599.5) * dx);
  const V = x.map((at) => V0 * Math.exp(-4 * at ** 2));
  const [re, im] = [Math.cos, Math.sin].map((part) =>
    x.map((at) => Math.exp(-((at + 4) ** 2) / 2) * part(3 * at)),
  );
  const H = (f, n) => V[n] * f[n] - (f[n - 1] - 2 * f[n] + f[n + 1]) / (2 * dx ** 2);
  // i ψ′ = Hψ is Re′ = H Im and Im′ = −H Re, which take turns.
  for (let step = 0; step < 2 / dt; step++) {
    for (let n = 1; n < x.length - 1; n++) re[n] += dt * H(im, n);
    for (let n = 1; n < x.length - 1; n++) im[n] -= dt * H(re, n);
  }
  const massPast = (edge) => x.reduce((sum, at, n) => sum + (at > edge ? re[n] ** 2 + im[n] ** 2 : 0), 0);
  return (100 * massPast(0)) / massPast(-Infinity);
}

/** Wait until the marker reads that percentage, to half a point. */
export async function expectShareThrough(page, V0) {
  const marker = page.getByRole("slider", { name: "Marker" });
  await expect.poll(async () => parseFloat(await marker.innerText())).toBeCloseTo(percentThrough(V0), 0);
}
