import { lazy, Suspense, type ReactElement } from "react";
import { useView } from "../../state/view.ts";
import { SolveScreen } from "../solve/SolveScreen.tsx";
import { Header } from "./Header.tsx";
import { Notices } from "./Notices.tsx";
import { StatusBar } from "./StatusBar.tsx";

const SCREENS = { solve: SolveScreen, benchmark: lazy(() => import("../benchmark/BenchmarkScreen.tsx")) };

export function App(): ReactElement {
  const Screen = SCREENS[useView((view) => view.screen)];
  return (
    <div className="app">
      <Header />
      <Notices />
      <Suspense fallback={<main />}>
        <Screen />
      </Suspense>
      <StatusBar />
    </div>
  );
}
