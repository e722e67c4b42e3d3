import type { Tab } from "nlstar-core";
import type { ComponentType } from "preact";
import { useId, useState } from "preact/hooks";
import { field, isLanding, update } from "../store/link";
import { cramped } from "../store/room";
import type { Scene } from "../store/run";
import { classes } from "../ui/format";
import { IconButton } from "../ui/Icon";
import { lazy } from "../ui/lazy";
import { Panel } from "../ui/Panel";
import { Algorithm } from "./Algorithm";
import "./Tabs.css";

const TABS: Record<Tab, { title: string; Body: ComponentType<{ scene: Scene }> }> = {
  algorithm: { title: "Algorithm", Body: Algorithm },
  dialogue: { title: "Dialogue", Body: lazy(async () => (await import("./Dialogue")).Dialogue) },
  word: { title: "Try a word", Body: lazy(async () => (await import("./TryWord")).TryWord) },
  versus: { title: "Versus", Body: lazy(async () => (await import("./Versus")).Versus) },
};

const tab = field("tab");

interface Props {
  scene: Scene;
  offered?: Tab[];
  startsFolded?: boolean;
}

export function Tabs({ scene, offered = Object.keys(TABS) as Tab[], startsFolded = false }: Props) {
  const id = useId();
  const present = offered.includes(tab.value) ? tab.value : offered[0]!;
  const [chosen, setFolded] = useState<boolean>();
  // Until a person says otherwise, the pseudo-code gives way to a newcomer's welcome and to a tall drawing.
  const folded =
    chosen ?? (startsFolded || (present === "algorithm" && (isLanding.value || cramped.value.down)));
  const { Body } = TABS[present];
  const choose = (tab: Tab) => {
    update({ tab });
    setFolded(false);
    document.getElementById(`${id}-${tab}`)?.focus();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const place = offered.indexOf(present);
    const to = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1 }[event.key];
    // After a click, the arrows go on stepping through the run.
    if (to === undefined || clicked) return;
    event.preventDefault();
    choose(offered.at(to % offered.length)!);
  };
  const [clicked, setClicked] = useState(false);
  const head = (
    <>
      <div role="tablist" aria-label="Details" onKeyDown={onKeyDown} onFocusOut={() => setClicked(false)}>
        {offered.map((name) => (
          <button
            key={name}
            id={`${id}-${name}`}
            role="tab"
            aria-selected={name === present}
            tabIndex={name === present ? 0 : -1}
            onClick={({ detail }) => {
              choose(name);
              setClicked(detail > 0);
            }}
          >
            {TABS[name].title}
          </button>
        ))}
      </div>
      <div class="panel-aside">
        <IconButton
          icon={folded ? "up" : "down"}
          label={folded ? "Show the details" : "Hide the details"}
          onClick={() => setFolded(!folded)}
        />
      </div>
    </>
  );
  return (
    <Panel label="Details" class={classes("tabs-panel", { folded })} head={head}>
      {!folded && (
        <div class="tab-body" role="tabpanel" aria-labelledby={`${id}-${present}`}>
          <Body scene={scene} />
        </div>
      )}
    </Panel>
  );
}
