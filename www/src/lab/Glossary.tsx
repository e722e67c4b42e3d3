import type { Choice } from "nlstar-core";
import { ANSWER_P, DEDUCTION } from "../panels/settings";
import { Popover } from "../ui/Popover";

type Term = Pick<Choice, "title" | "about">;

const SETTINGS: Term[] = [
  ANSWER_P,
  DEDUCTION,
  { title: "Slack", about: "How far past the shortest length a counterexample may go." },
  { title: "Seed", about: "Decides which counterexamples the random teacher gives." },
];

const Terms = ({ heading, terms }: { heading: string; terms: Term[] }) => (
  <section>
    <h2>{heading}</h2>
    <dl>
      {terms.map(({ title, about }) => (
        <div key={title}>
          <dt>{title}</dt> <dd>{about}</dd>
        </div>
      ))}
    </dl>
  </section>
);

/** What the names in the controls and the charts mean. */
export const Glossary = ({ learners, strategies }: { learners: Term[]; strategies: Term[] }) => (
  <Popover label="Explain" class="glossary">
    {() => (
      <>
        <Terms heading="Learners" terms={learners} />
        <Terms heading="Counterexamples" terms={strategies} />
        <Terms heading="Settings" terms={SETTINGS} />
      </>
    )}
  </Popover>
);
