import type { ComponentType } from "preact";
import { useState } from "preact/hooks";
import { CompareButton } from "./CompareButton";
import { copyAhead } from "../share/clipboard";
import { addressOf, navigate } from "../store/address";
import { comparing, field, inClassroom, link, opened } from "../store/link";
import { dark, toggleTheme } from "../store/theme";
import { touring } from "../store/tour";
import { IconButton } from "../ui/Icon";
import { lazy } from "../ui/lazy";
import { media } from "../store/media";
import { Popover } from "../ui/Popover";
import { Examples } from "./Examples";
import "./Header.css";

const DIALOGS: Record<string, ComponentType<{ onClose: () => void }>> = {
  Share: lazy(async () => (await import("../share/ShareDialog")).ShareDialog),
  Export: lazy(async () => (await import("../share/ExportDialog")).ExportDialog),
  Help: lazy(async () => (await import("./Help")).Help),
};

const view = field("view");
const narrow = media("(max-width: 39rem)");

export function Header() {
  const [open, setOpen] = useState<string>();
  const Open = open && DIALOGS[open];
  const show = (name: string) => {
    if (name === "Share") copyAhead(addressOf(link.peek()));
    setOpen(name);
  };
  const tour = !inClassroom.value && !comparing.value && (
    <button
      class={narrow.value ? "" : "tour-offer"}
      disabled={!opened.value}
      onClick={() => (touring.value = true)}
    >
      One-minute tour
    </button>
  );
  const items = (
    <>
      <CompareButton />
      <button
        disabled={!opened.value}
        onClick={() => view.peek() === "course" || navigate({ view: "course" })}
      >
        Classroom
      </button>
      {Object.keys(DIALOGS).map((name) => (
        <button key={name} aria-haspopup="dialog" disabled={!opened.value} onClick={() => show(name)}>
          {name}
        </button>
      ))}
    </>
  );
  return (
    <header class="header">
      <h1>
        <span class="brand">
          <i>nL</i>*
        </span>{" "}
        <span class="tagline">Watch automata being learned</span>
      </h1>
      {!narrow.value && tour}
      <nav aria-label="Playground">
        <Examples />
        {narrow.value ? (
          <Popover label="More" class="more">
            {(close) => (
              <div onClick={close}>
                {items}
                {tour}
              </div>
            )}
          </Popover>
        ) : (
          items
        )}
        <IconButton
          icon={dark.value ? "sun" : "moon"}
          label={dark.value ? "Light theme" : "Dark theme"}
          onClick={toggleTheme}
        />
      </nav>
      {Open && <Open onClose={() => setOpen(undefined)} />}
    </header>
  );
}
