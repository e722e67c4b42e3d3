/** An embed, as the snippets need it. */
export interface Embed {
  /** The page's address, without a fragment. */
  page: string;
  /** The link of the compact view, as the core writes it: nothing in it needs quoting but `&`. */
  fragment: string;
  /** Whether its theme is to be that of the page around it. The fragment then names none. */
  matchesPage: boolean;
  /** The same state in the full playground. */
  playground: string;
  /** In pixels, for the snippets whose frame cannot size itself. */
  height: number;
  /** The step as a PNG, for where no frame runs: the name of its file, and its contents in base 64 if it needs none. */
  picture: { file: string; contents?: string };
}

export interface Snippet {
  name: string;
  about: string;
  text: string;
  /** Where its picture can be kept, if it has one. */
  picture?: "file" | "either";
}

const OPEN = "Open this run in the playground";
const PICTURED = "The table and the automaton at this step";
/** How much taller a frame is on a phone, where its panels stand one below the other. */
const STACKED = 240;

const ENTITIES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };
const attribute = (name: string, value: string) =>
  `${name}="${value.replace(/[&"<>]/g, (character) => ENTITIES[character]!).replace(/[\n\r]/g, (end) => `&#${end.charCodeAt(0)};`)}"`;

const anchor = ({ playground }: Embed) => `<a ${attribute("href", playground)}>${OPEN}</a>`;

// `data-external` keeps Quarto and Pandoc from copying the script or the page into a self-contained document.
function element(embed: Embed): string {
  const pairs = embed.fragment.split("&").filter((pair) => pair !== "v=1" && pair !== "embed=1");
  if (!embed.matchesPage && !pairs.some((pair) => pair.startsWith("theme="))) pairs.push("theme=auto");
  const take = (key: string) => {
    const place = pairs.findIndex((pair) => pair.startsWith(`${key}=`));
    return place < 0 ? "" : decodeURIComponent(pairs.splice(place, 1)[0]!.slice(key.length + 1));
  };
  const values = { expression: take("e"), step: take("step"), options: pairs.join("&") };
  const attributes = Object.entries(values).flatMap(([name, value]) => (value ? attribute(name, value) : []));
  const script = attribute("src", new URL("nlstar-demo.js", embed.page).href);
  return `<script async data-external="1" ${script}></script>
<nlstar-demo ${attributes.join(" ")}>${anchor(embed)}</nlstar-demo>`;
}

/** The start tag of a frame. It cannot see the page around it, and most pages are light. */
function frame({ page, fragment, matchesPage, height }: Embed, source = "src", fills = false): string {
  const address = `${page}#${fragment}${matchesPage ? "&theme=light" : ""}`;
  // The height grows as the window narrows from 750 to 670 px.
  const taller = `; height: clamp(${height}px, ${height + 2250}px - 300vw, ${height + STACKED}px)`;
  const style = `display: block; border: 0${fills || fragment.includes("panels=") ? "" : taller}`;
  const size = `${fills ? 'class="r-stretch" ' : ""}width="100%" height="${height}" style="${style}"`;
  return `<iframe ${attribute(source, address)} ${size} title="nL* playground" data-external="1">`;
}

// A notebook's PDF prints the cell too, so the picture cannot stand in it. Once run, the notebook holds it.
function jupyter(embed: Embed, link: string): string {
  return `from pathlib import Path
from IPython.display import Markdown, display
frame = ${JSON.stringify(`${frame(embed)}</iframe>`)}
picture = Path("${embed.picture.file}")
shown = {"text/html": frame, "text/plain": f"Save {picture} from Share to have a picture here."}
if picture.exists():
    shown["image/png"] = picture.read_bytes()
display(shown, raw=True)
display(Markdown(${JSON.stringify(link)}))`;
}

/** `hosted` says whether the script of `<nlstar-demo>` lies beside the page, which it need not beside the single file. */
export function snippets(embed: Embed, hosted: boolean): Snippet[] {
  const { file, contents } = embed.picture;
  const link = `[${OPEN}](${embed.playground.replaceAll("(", "%28").replaceAll(")", "%29")})`;
  const image = (text: string) => `![${text}](${contents ? `data:image/png;base64,${contents}` : file})`;
  const plain = `<p>${frame(embed)}</iframe></p>\n<p>${anchor(embed)}</p>`;
  return [
    hosted
      ? {
          name: "HTML",
          about: "It fits its content, and takes the page’s light or dark.",
          text: element(embed),
        }
      : { name: "HTML", about: "A plain frame and a link.", text: plain },
    {
      name: "Markdown",
      about: "For MkDocs, mdBook, Sphinx and Pandoc. Where no frame runs, a picture and a link remain.",
      // A browser ignores what stands inside a frame, and a converter that drops the tags keeps it.
      text: `${frame(embed)}\n\n${image(PICTURED)}\n\n</iframe>\n\n${link}`,
      picture: "either",
    },
    {
      name: "reveal.js",
      about: "One slide. The deck keeps its keys after a click in the frame.",
      text: `<section>\n  ${frame(embed, "data-preload data-src", true)}</iframe>\n</section>`,
    },
    {
      name: "Quarto",
      about: "Live in HTML and slides; a picture and a link in PDF and Word.",
      text: `::: {.content-visible when-format="html:js"}
\`\`\`{=html}
${frame(embed).replace(" width=", ' class="r-stretch" width=')}</iframe>
\`\`\`
:::

::: {.content-visible unless-format="html:js"}
${link}

${image("")}{width=100% fig-alt="${PICTURED}"}
:::`,
      picture: "either",
    },
    {
      name: "Jupyter",
      about: "A Python cell. In LaTeX and PDF it leaves a picture and a link.",
      text: jupyter(embed, link),
      picture: "file",
    },
    {
      name: "Course platform",
      about: "For Canvas, Moodle and others that remove scripts: a plain frame and a link.",
      text: plain,
    },
  ];
}
