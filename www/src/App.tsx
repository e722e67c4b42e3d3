import { FileDrop } from "./panels/FileDrop";
import { Header } from "./panels/Header";
import { Notices } from "./panels/Notices";
import { embedded, inClassroom } from "./store/link";
import { touring } from "./store/tour";
import { lazy } from "./ui/lazy";
import { TermTip } from "./ui/TermTip";
import "./App.css";
import { Watch } from "./screens/Watch";
// Its styles come last, since they adjust those of the panels.
import { EmbedFooter } from "./share/EmbedFooter";

const Classroom = lazy(async () => (await import("./classroom/Classroom")).Classroom);
const Tour = lazy(async () => (await import("./classroom/Tour")).Tour);

export const App = () => (
  <div class={embedded.value ? "app embed" : "app"}>
    {!embedded.value && <Header />}
    <main>
      <Notices />
      {inClassroom.value ? <Classroom /> : <Watch />}
    </main>
    {embedded.value && <EmbedFooter />}
    {touring.value && <Tour />}
    <TermTip />
    <FileDrop />
  </div>
);
