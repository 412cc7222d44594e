import { useMemo, type ComponentProps, type ReactElement } from "react";
import { coordinateName } from "../../problem/formulas.ts";
import { isClassical, showsReal } from "../../problem/physics/classical.ts";
import { useRun, useView } from "../app.ts";
import { formatTime, wordsOf } from "../labels.ts";
import { useOverlays } from "../network/use-overlays.ts";
import { usePalette } from "../plots/palette.ts";
import { useShown, type Scene } from "../solve/scene.ts";
import { hasLargePicture } from "../solve/stage/large-picture.ts";
import { waveFigure } from "../solve/stage/wave-figure.ts";
import { useGhost } from "../solve/tries/use-ghost.ts";
import { densityFigure } from "./density-figure.ts";
import { gradientFigure } from "./gradient-figure.ts";
import { PlaneCard } from "./large/PlaneCard.tsx";
import { useReadings } from "./readings.ts";
import { Readouts } from "./Readouts.tsx";
import { RealCards } from "./real/RealCards.tsx";
import { scaleOf } from "./scene-scale.ts";
import { LAYER_STYLES } from "./styles.ts";
import { mainOf, subjectsOf, type Subject } from "./subjects.ts";
import { WaveCard } from "./WaveCard.tsx";
import "./waves.css";

type Card = ComponentProps<typeof WaveCard>;

export default function WaveCards({ scene }: { scene: Scene }): ReactElement {
  return showsReal(scene.experiment.problem) ? <RealCards scene={scene} /> : <ComplexCards scene={scene} />;
}

function ComplexCards({ scene }: { scene: Scene }): ReactElement {
  const { t, estimate, reference } = useShown(scene);
  const byDensity = useView(({ waves }) => waves === "density");
  const withZ = useView(({ gradient }) => gradient === 1);
  const overlays = useOverlays(scene, withZ);
  const ghost = useGhost(scene);
  const invites = useRun(({ status }) => status === "idle") && reference && !scene.sketched;
  const { hasReadouts, hasMarker } = useReadings(scene);
  const palette = usePalette();

  const cards = useMemo((): Card[] => {
    const { problem } = scene.experiment;
    const shown = { t, estimate, reference };
    const words = wordsOf(problem);
    const subjects = subjectsOf(scene, shown);
    const main = mainOf(subjects);
    const isWave = !isClassical(problem);
    const marked = ({ wave }: Subject): Card["marked"] => (hasMarker ? { problem, wave } : undefined);
    const level = scaleOf(scene) && LAYER_STYLES.level(palette);
    const readouts = ({ wave, t, name }: Subject): ReactElement | false =>
      hasReadouts && <Readouts {...{ problem, wave, t, name, level }} />;
    const behind = scaleOf(scene) ? " The potential is drawn with it." : "";
    const at = (time: number): ReactElement => (
      <>
        <var>{words.wave}</var>({formatTime(time)}, <var>{coordinateName(problem)}</var>)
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
      figure: () => waveFigure(part, scene, shown, palette, overlays, ghost),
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
      figure: () =>
        densityFigure(
          subject.role,
          scene,
          { ...shown, t: subject.t },
          palette,
          subject === main ? ghost : undefined,
        ),
      marked: isLine ? marked(subject) : undefined,
    });
    const gradientCard: Card = {
      name: "gradient",
      title: (
        <>
          <var>Z</var>({formatTime(t)}, <var>{coordinateName(problem)}</var>){" "}
          <small>the slope of {words.wave}</small>
        </>
      ),
      aside: (
        <span className="wave-readouts">{overlays.Z ? "Re bold, Im faint" : "No estimate of Z here"}</span>
      ),
      description: `The real and imaginary parts of Z at t = ${formatTime(t)}, beside the slope of the reference.`,
      figure: () => gradientFigure(scene, overlays.Z, reference, palette),
    };

    const densities = hasLargePicture(scene.experiment) ? [main] : subjects;
    const waves = byDensity ? densities.map(densityCard) : [partCard("re"), partCard("im")];
    return withZ ? [...waves, gradientCard] : waves;
  }, [
    scene,
    t,
    estimate,
    reference,
    byDensity,
    withZ,
    overlays,
    ghost,
    invites,
    hasReadouts,
    hasMarker,
    palette,
  ]);

  const subjects = subjectsOf(scene, { t, estimate, reference });
  const other = subjects.find((subject) => subject !== mainOf(subjects));
  return (
    <>
      {byDensity && other?.wave.plane && <PlaneCard name="plane-beside" scene={scene} subject={other} />}
      {cards.map((card) => (
        <WaveCard key={card.name} {...card} />
      ))}
    </>
  );
}
