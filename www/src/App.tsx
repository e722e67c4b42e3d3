import { Header } from "./panels/Header";
import { Notices } from "./panels/Notices";
import { addressOf } from "./store/address";
import { embedded, inClassroom, link, opened } from "./store/link";
import { useQuery } from "./store/query";
import { touring } from "./store/tour";
import { Icon } from "./ui/Icon";
import { lazy } from "./ui/lazy";
import { TermTip } from "./ui/TermTip";
import "./App.css";
import { Watch } from "./screens/Watch";

const Classroom = lazy(async () => (await import("./classroom/Classroom")).Classroom);
const Tour = lazy(async () => (await import("./classroom/Tour")).Tour);

function EmbedFooter() {
  const state = link.value;
  const address = useQuery(() => {
    if (!opened.value) return;
    return addressOf({ ...state, embed: false, panels: "both", autoplay: false, locked: false });
  }, [state]).value;
  return (
    <footer class="embed-footer">
      <span class="brand">
        <i>nL</i>*
      </span>
      <a href={address} target="_blank" rel="noreferrer">
        Open in playground <Icon name="outward" />
      </a>
    </footer>
  );
}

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
  </div>
);
