import { useMemo, type ComponentProps, type ReactElement } from "react";
import { isClassical, showsReal } from "../../problem/physics/classical.ts";
import { isContained } from "../../problem/physics/observables.ts";
import { timeOfStep } from "../../problem/problem.ts";
import type { Curves } from "../../problem/slices.ts";
import { useRun, useView } from "../app.ts";
import { formatTime, wordsOf } from "../labels.ts";
import { useOverlays } from "../network/use-overlays.ts";
import { usePalette } from "../plots/palette.ts";
import { useShown, type Scene, type Shown } from "../solve/scene.ts";
import { waveFigure } from "../solve/stage/wave-figure.ts";
import { densityFigure } from "./density-figure.ts";
import { gradientFigure } from "./gradient-figure.ts";
import { planeFigure } from "./plane-figure.ts";
import { Readouts } from "./Readouts.tsx";
import { RealCards } from "./real/RealCards.tsx";
import { nameOfRole, type Role } from "./roles.ts";
import { scaleOf } from "./scene-scale.ts";
import { LAYER_STYLES } from "./styles.ts";
import { WaveCard } from "./WaveCard.tsx";
import "./waves.css";

type Card = ComponentProps<typeof WaveCard>;

/** One of the waves on show, at its own time. */
interface Subject {
  role: Role;
  name: string;
  wave: Curves;
  t: number;
}

/** Painting the plane costs more than a curve does. */
const PLANE_EVERY_MS = 80;

/** The two that are set side by side: the estimate and the reference, with the given wave in place of one that is missing. */
function subjectsOf(scene: Scene, shown: Shown): Subject[] {
  const { problem } = scene.experiment;
  const subject = (role: Role): Subject => ({
    role,
    name: role === "reference" ? (scene.sketched ? "Preview" : "Reference") : nameOfRole(role, scene),
    wave: (role === "terminal" ? undefined : shown[role]) ?? scene.preview.terminal,
    t: role === "terminal" ? timeOfStep(problem, 1, 1) : shown.t,
  });
  const roles = (["estimate", "reference"] as const).filter((role) => shown[role]);
  return (["terminal", ...roles] as const).slice(-2).map(subject);
}

export default function WaveCards({ scene }: { scene: Scene }): ReactElement {
  return showsReal(scene.experiment.problem) ? <RealCards scene={scene} /> : <ComplexCards scene={scene} />;
}

function ComplexCards({ scene }: { scene: Scene }): ReactElement {
  const { t, estimate, reference } = useShown(scene);
  const byDensity = useView(({ waves }) => waves === "density");
  const withZ = useView(({ gradient }) => gradient === 1);
  const overlays = useOverlays(scene, withZ);
  const invites = useRun(({ status }) => status === "idle") && reference && !scene.sketched;
  const palette = usePalette();

  const cards = useMemo((): Card[] => {
    const { problem } = scene.experiment;
    const shown = { t, estimate, reference };
    const words = wordsOf(problem);
    const subjects = subjectsOf(scene, shown);
    const main = subjects.find(({ role }) => role !== "terminal") ?? subjects[0];
    const isWave = !isClassical(problem);
    const hasMarker = isWave && isContained(problem, scene.preview.terminal);
    const marked = ({ wave }: Subject): Card["marked"] => (hasMarker ? { problem, wave } : undefined);
    const level = scaleOf(scene) && LAYER_STYLES.level(palette);
    const readouts = ({ wave, t, name }: Subject): ReactElement | false =>
      isWave && <Readouts {...{ problem, wave, t, name, level }} />;
    const behind = scaleOf(scene) ? " The potential is drawn with it." : "";
    const at = (time: number): ReactElement => (
      <>
        <var>{words.wave}</var>({formatTime(time)}, <var>x</var>)
      </>
    );
    const isLine = problem.dimension === 1;

    const partCard = (part: "re" | "im"): Card => ({
      name: part,
      title: (
        <>
          {part === "re" ? "Re" : "Im"} {at(t)}
        </>
      ),
      aside:
        part === "re"
          ? invites && (
              <span className="invitation">
                Press Run to carry the dotted {isWave ? "wave" : "curve"} to the dashed one
              </span>
            )
          : isLine && readouts(main),
      description: `The ${part === "re" ? "real" : "imaginary"} part of the solution at t = ${formatTime(t)}, beside its reference and the ${words.given.toLowerCase()}.${behind}`,
      figure: () => waveFigure(part, scene, shown, palette, overlays),
      marked: isLine && part === "im" ? marked(main) : undefined,
    });
    const densityCard = (subject: Subject, n: number): Card => ({
      name: n === 0 ? "density" : "density-beside",
      title: (
        <>
          |{at(subject.t)}|² <small>{subject.name}</small>
        </>
      ),
      aside: isLine && readouts(subject),
      description: `${subject.name}: the density at t = ${formatTime(subject.t)}, coloured by phase.${behind}`,
      figure: () => densityFigure(subject.role, scene, { ...shown, t: subject.t }, palette),
      marked: isLine ? marked(subject) : undefined,
    });
    const planeCard = (subject: Subject, n: number): Card => ({
      name: n === 0 ? "plane" : "plane-beside",
      title: `${subject.name}, t = ${formatTime(subject.t)}`,
      aside: readouts(subject),
      description: `${subject.name}: the solution over the plane, with its phase as hue and its modulus as brightness.${behind}`,
      figure: () => planeFigure(scene, subject.wave, subject.t, palette),
      everyMs: PLANE_EVERY_MS,
      marked: marked(subject),
    });
    const gradientCard: Card = {
      name: "gradient",
      title: (
        <>
          <var>Z</var>({formatTime(t)}, <var>x</var>) <small>the slope of {words.wave}</small>
        </>
      ),
      aside: (
        <span className="wave-readouts">{overlays.Z ? "Re bold, Im faint" : "No estimate of Z here"}</span>
      ),
      description: `The real and imaginary parts of Z at t = ${formatTime(t)}, beside the slope of the reference.`,
      figure: () => gradientFigure(scene, overlays.Z, reference, palette),
    };

    const isPlane = problem.dimension === 2;
    const waves = byDensity
      ? subjects.map(isPlane ? planeCard : densityCard)
      : [...(isPlane ? [planeCard(main, 0)] : []), partCard("re"), partCard("im")];
    return withZ ? [...waves, gradientCard] : waves;
  }, [scene, t, estimate, reference, byDensity, withZ, overlays, invites, palette]);

  return (
    <>
      {cards.map((card) => (
        <WaveCard key={card.name} {...card} />
      ))}
    </>
  );
}
