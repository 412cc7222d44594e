import type { ReactElement } from "react";
import { SolveScreen } from "../solve/SolveScreen.tsx";
import { Header } from "./Header.tsx";
import { Notices } from "./Notices.tsx";
import { StatusBar } from "./StatusBar.tsx";

export function App(): ReactElement {
  return (
    <div className="app">
      <Header />
      <Notices />
      <SolveScreen />
      <StatusBar />
    </div>
  );
}
