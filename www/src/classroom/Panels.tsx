import type { ComponentChildren } from "preact";
import { Automaton } from "../panels/Automaton";
import { Tabs } from "../panels/Tabs";
import { Workbench } from "../screens/Workbench";
import type { Scene } from "../store/run";

/** Below this height the person's turn takes the room that the details have in the main view. */
const ROOMY = "(min-height: 56rem)";

interface Props {
  scene: Scene;
  /** Stands in for the panel of the run's own automata. */
  automaton?: ComponentChildren;
  /** The table or the trees. */
  children: ComponentChildren;
}

/** The panels of the main view. Versus is left out, since it would tell a hidden target. */
export const Panels = ({ scene, automaton, children }: Props) => (
  <Workbench
    structure={children}
    automaton={automaton ?? <Automaton scene={scene} />}
    details={
      <Tabs
        scene={scene}
        offered={["algorithm", "dialogue", ...(scene.step.hypotheses > 0 ? (["word"] as const) : [])]}
        startsFolded={!matchMedia(ROOMY).matches}
      />
    }
  />
);
