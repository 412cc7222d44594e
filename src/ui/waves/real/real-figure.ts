// u and Z of a real problem along a slice, each beside its reference.
import type { Shape } from "plotly.js";
import type { Frame } from "../../../experiment/results.ts";
import type { Wave } from "../../../formula/wave.ts";
import { spotPrice } from "../../../problem/physics/spot-price.ts";
import type { Problem } from "../../../problem/problem.ts";
import { slicePositions, type Curves } from "../../../problem/slices.ts";
import type { RunRecord } from "../../../state/run/run-record.ts";
import { describeRun } from "../../labels.ts";
import type { Overlays } from "../../network/overlays.ts";
import { realSlope } from "../../network/slope.ts";
import type { Loaded } from "../../network/use-network.ts";
import { withMargin, type Extent } from "../../plots/extent.ts";
import type { Figure, Trace } from "../../plots/figure.ts";
import type { Palette } from "../../plots/palette.ts";
import { line } from "../../plots/traces.ts";
import type { Scene, Shown } from "../../solve/scene.ts";
import { spaceRange, wallShapes } from "../../solve/stage/walls.ts";
import { ghostTraces } from "../../solve/tries/ghost.ts";
import { overlayTraces } from "../overlay-traces.ts";
import { potentialTraces } from "../potential-traces.ts";
import { nameOfRole, styleOfRole, type Role } from "../roles.ts";
import { scaleOf } from "../scene-scale.ts";
import { perShare, type Axes } from "./axes.ts";
import type { Reading } from "./reading.ts";

/** All that a real problem's plots are drawn from. */
export interface Sight {
  scene: Scene;
  shown: Shown;
  overlays: Overlays;
  /** The last try, and its solver once that has loaded. */
  ghost?: { record: RunRecord; subject?: Loaded };
  axes: Axes;
  reading: Reading;
  palette: Palette;
}

const ROLES = ["terminal", "estimate", "reference"] as const;

function valuesOf({ scene, shown }: Sight, role: Role): Float64Array | undefined {
  const curves: Curves | undefined = role === "terminal" ? scene.preview.terminal : shown[role];
  return curves?.slices[scene.slice].re;
}

/** A network's Z is its own. Every other is the slope of its curve. */
export function slopesOf(sight: Sight, role: Role): Float64Array | undefined {
  const values = valuesOf(sight, role);
  const learned = role === "estimate" ? sight.overlays.Z?.re : undefined;
  return values && (learned ?? realSlope(values, sight.scene.experiment.problem));
}

export function placedWalls(problem: Problem, axis: "x" | "y", sight: Sight): Partial<Shape>[] {
  return wallShapes(problem, axis, sight.palette).map((shape) => {
    const end = sight.reading.place(Number(shape[`${axis}0`]));
    return { ...shape, [`${axis}0`]: end, [`${axis}1`]: end };
  });
}

function curvesOf(sight: Sight, values: (role: Role) => Float64Array | undefined): Trace[] {
  const { scene, palette } = sight;
  const s = slicePositions(scene.experiment.problem);
  return ROLES.flatMap((role) => {
    const y = values(role);
    return y ? [line(nameOfRole(role, scene), s, y, styleOfRole(role, scene, palette))] : [];
  });
}

/** The last try's u or Z. Against the price, one that had another spot price is moved to its own prices. */
function ghostOf({ scene, shown, ghost, reading, palette }: Sight, plot: "u" | "Z"): Trace[] {
  if (!ghost) return [];
  const { record, subject } = ghost;
  const { problem } = record.experiment;
  const slopesAt = (frame: Frame, slice: number): Wave => {
    const { re, im } = frame.estimate.slices[slice];
    const learned = subject?.slopesOf(subject, { frame, weights: frame.weights }, slice);
    return learned ?? { re: realSlope(re, problem), im };
  };
  const inUnits = ({ re }: Wave): Float64Array =>
    plot === "Z" && reading.inShares ? perShare(re, problem) : re;
  const traces = ghostTraces(record, scene, shown.t, palette, inUnits, plot === "Z" ? slopesAt : undefined);
  const shift = reading.inPrices ? reading.positionAt(spotPrice(problem) ?? NaN) : 0;
  return traces.map(
    (trace) => ({ ...trace, x: (trace as { x: number[] }).x.map((x) => x + shift) }) as Trace,
  );
}

function figureOf(sight: Sight, data: Trace[], extent: Extent): Figure {
  const { scene, shown, reading } = sight;
  const { problem } = scene.experiment;
  return {
    data: data.map((trace) => ({ ...trace, x: (trace as { x: number[] }).x.map(reading.place) }) as Trace),
    x: { range: spaceRange(problem).map(reading.place), title: reading.axisTitle },
    y: { range: withMargin(extent) },
    layout: { shapes: placedWalls(problem, "x", sight) },
    caption: shown.estimate && describeRun(scene.experiment),
  };
}

export function valueFigure(sight: Sight): Figure {
  const { scene, shown, overlays, axes, palette } = sight;
  const [low, high] = axes.u;
  const scale = scaleOf(scene);
  // A unit's share swings about zero. Where the axis has no zero, it is drawn about the middle.
  const level = low > 0 || high < 0 ? (low + high) / 2 : 0;
  const { share } = overlays;
  const raised = share && {
    ...share,
    values: { ...share.values, re: share.values.re.map((u) => u + level) },
  };
  const data = [
    ...potentialTraces(scene, shown, high, palette),
    ...ghostOf(sight, "u"),
    ...curvesOf(sight, (role) => valuesOf(sight, role)),
    ...overlayTraces("re", scene, { ...overlays, share: raised }, palette),
  ];
  return figureOf(sight, data, [scale ? Math.min(low, (high * scale.floor) / scale.limit) : low, high]);
}

export function slopeFigure(sight: Sight): Figure {
  const { scene, axes, reading } = sight;
  const data = curvesOf(sight, (role) => {
    const Z = slopesOf(sight, role);
    return Z && reading.inShares ? perShare(Z, scene.experiment.problem) : Z;
  });
  return figureOf(sight, [...ghostOf(sight, "Z"), ...data], reading.inShares ? axes.shares : axes.Z);
}
