import type { ReactElement } from "react";
import { VIEW_FIELDS } from "../../experiment/links/view.ts";
import { isClassical, showsReal } from "../../problem/physics/classical.ts";
import { spotPrice } from "../../problem/physics/spot-price.ts";
import { methodOf } from "../../solver/methods.ts";
import { setView, useView } from "../app.ts";
import { Options } from "../controls/Options.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { formatNumber, REFERENCE_NAMES, wordsOf } from "../labels.ts";
import { useHasTargets } from "../network/use-overlays.ts";
import { Swatch } from "../plots/Legend.tsx";
import { WAVE_STYLES, type LineStyle } from "../plots/line-styles.ts";
import { usePalette } from "../plots/palette.ts";
import type { Scene } from "../solve/scene.ts";
import { wallLegend } from "../solve/stage/walls.ts";
import { GHOST_NAME, ghostStyle } from "../solve/tries/ghost.ts";
import { useGhost } from "../solve/tries/use-ghost.ts";
import { styleOfRole } from "./roles.ts";
import { scaleOf } from "./scene-scale.ts";
import { LAYER_STYLES } from "./styles.ts";
import "./waves.css";

const START = "Start";

/** The wave's two views, each with or without Z. */
const PLOTS = [
  { waves: "parts", gradient: 0, name: VIEW_FIELDS.waves.options.parts },
  { waves: "density", gradient: 0, name: VIEW_FIELDS.waves.options.density },
  { waves: "parts", gradient: 1, name: "Re, Im and slope Z" },
  { waves: "density", gradient: 1, name: "Density and slope Z" },
] as const;

function Key({ scene }: { scene: Scene }): ReactElement {
  const { experiment, preview, sketched } = scene;
  const { problem } = experiment;
  const palette = usePalette();
  const real = showsReal(problem);
  const byDensity = useView(({ waves }) => waves === "density") && !real;
  const ghost = useGhost(scene);
  const hasTargets = useHasTargets();
  const method = methodOf(experiment);
  const scale = scaleOf(scene);
  // The full name would not leave room for the rest on one line, so it is shown on pointing.
  const estimateLabel = method.trains ? "Network" : "Exact fit";
  const fullNames = { [estimateLabel]: method.estimateName, [START]: wordsOf(problem).given };
  const entries: [string, LineStyle][] = [];
  if (!sketched) entries.push([estimateLabel, WAVE_STYLES.estimate(palette)]);
  if (preview.reference) {
    const { kind } = preview.reference;
    const name = kind === "numerical" ? "Reference" : REFERENCE_NAMES[kind];
    entries.push([name, styleOfRole("reference", scene, palette)]);
  }
  entries.push([START, WAVE_STYLES.terminal(palette)], ...wallLegend(problem, palette));
  if (ghost) entries.push([GHOST_NAME, ghostStyle(palette)]);
  if (scale?.complex) entries.push(["Im V", LAYER_STYLES.imaginary(palette)]);
  return (
    <ul className="legend">
      {entries.map(([label, style]) => (
        <li key={label} title={fullNames[label]}>
          <Swatch {...style} />
          {label}
        </li>
      ))}
      {scale && (
        <li
          title={`${isClassical(problem) ? "The potential has a scale of its own, on which the top of u" : "The potential and the mean energy have a scale of their own, on which the wave’s peak"} stands at ${formatNumber(scale.limit)}.${scale.clipped ? " The potential runs off the plot." : ""}`}
        >
          <i className="potential-key" />
          Potential
        </li>
      )}
      {Boolean(preview.levels?.length) && (
        <li title="The potential’s energy levels. The stronger a line, the more of the wave is in that state.">
          <Swatch {...LAYER_STYLES.stationary(palette)} />
          Levels
        </li>
      )}
      {hasTargets && !byDensity && (
        <li title="Some of the points that this step is trained on, each at the value that it should give">
          <i className="target-key" />
          Training targets
        </li>
      )}
      {byDensity && <li className="phase-key">phase −π … π</li>}
    </ul>
  );
}

/** The key to the wave plots, then `children`, then the switches that choose what they show. */
export default function WaveLegend({
  scene,
  children,
}: {
  scene: Scene;
  children: ReactElement;
}): ReactElement {
  const waves = useView((view) => view.waves);
  const gradient = useView((view) => view.gradient);
  const prices = useView((view) => view.prices);
  const { problem } = scene.experiment;
  if (showsReal(problem)) {
    return (
      <>
        <Key scene={scene} />
        {children}
        {spotPrice(problem) !== undefined && (
          <Segmented
            small
            label="Read the option in"
            options={VIEW_FIELDS.prices.options}
            value={prices}
            onChange={(chosen) => setView({ prices: chosen })}
          />
        )}
      </>
    );
  }
  const offered = PLOTS.filter((plots) => plots.gradient <= gradient || methodOf(scene.experiment).trains);
  return (
    <>
      <Key scene={scene} />
      {children}
      <select
        aria-label="Waves"
        value={PLOTS.findIndex((plots) => plots.waves === waves && plots.gradient === gradient)}
        onChange={({ target }) => {
          const chosen = PLOTS[Number(target.value)];
          setView({ waves: chosen.waves, gradient: chosen.gradient });
        }}
      >
        <Options of={offered.map(({ name }, n) => [String(n), name])} />
      </select>
    </>
  );
}
