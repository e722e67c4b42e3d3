/** An embed, as the snippets need it. */
export interface Embed {
  /** The page's address, without a fragment. */
  page: string;
  /** The link of the compact view, as the core writes it: nothing in it needs quoting but `&`. */
  fragment: string;
  /** The same state in the full playground. */
  playground: string;
  /** In pixels, for the snippets whose frame cannot size itself. */
  height: number;
}

export interface Snippet {
  name: string;
  about: string;
  text: string;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };
const attribute = (name: string, value: string) =>
  `${name}="${value.replace(/[&"<>]/g, (character) => ENTITIES[character]!).replace(/[\n\r]/g, (end) => `&#${end.charCodeAt(0)};`)}"`;

function element({ page, fragment }: Embed): string {
  const pairs = fragment.split("&").filter((pair) => pair !== "v=1" && pair !== "embed=1");
  const take = (key: string) => {
    const place = pairs.findIndex((pair) => pair.startsWith(`${key}=`));
    return place < 0 ? "" : decodeURIComponent(pairs.splice(place, 1)[0]!.slice(key.length + 1));
  };
  const values = { expression: take("e"), step: take("step"), options: pairs.join("&") };
  const attributes = Object.entries(values).flatMap(([name, value]) => (value ? attribute(name, value) : []));
  const script = attribute("src", new URL("nlstar-demo.js", page).href);
  return `<script async ${script}></script>\n<nlstar-demo ${attributes.join(" ")}></nlstar-demo>`;
}

/** `hosted` says whether the script of `<nlstar-demo>` lies beside the page, which it need not beside the single file. */
export function snippets(embed: Embed, hosted: boolean): Snippet[] {
  const address = `${embed.page}#${embed.fragment}`;
  const frame = (source: string, size = `width="100%" height="${embed.height}"`) =>
    `<iframe ${attribute(source, address)} ${size} title="nL* playground" style="border: 0"></iframe>`;
  const inMarkdown = embed.playground.replaceAll("(", "%28").replaceAll(")", "%29");
  return [
    hosted
      ? {
          name: "HTML",
          about: "It fits its content, and loads when scrolled into view.",
          text: element(embed),
        }
      : { name: "HTML", about: "A plain frame of fixed height.", text: frame("src") },
    {
      name: "Markdown",
      about: "Some sites, such as GitHub, drop the frame and keep the link.",
      text: `${frame("src")}\n\n[Open this run in the playground](${inMarkdown})`,
    },
    {
      name: "reveal.js",
      about: "One slide. The deck keeps its keys after a click in the frame.",
      text: `<section>\n  ${frame("data-preload data-src", 'class="r-stretch"')}\n</section>`,
    },
    {
      name: "Quarto",
      about: "For documents and slides. The frame stays live under embed-resources.",
      text: `\`\`\`{=html}\n${frame('data-external="1" src')}\n\`\`\``,
    },
    {
      name: "Jupyter",
      about: "A Python cell.",
      text: `from IPython.display import IFrame\nIFrame(${JSON.stringify(address)}, width="100%", height=${embed.height})`,
    },
  ];
}
