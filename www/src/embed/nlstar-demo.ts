// The script that a course page includes to get <nlstar-demo>. It runs in that page, so it stays small and alone.
import { isHeightMessage, isPictureMessage, type PictureMessage, type ThemeMessage } from "./messages";

/** Empty, or a `data:` address, where a tool such as Quarto has copied this script into the page. */
const script = (document.currentScript as HTMLScriptElement).src;
const hasFolder = (address: string) => /^(https?|file):/.test(address);

const FIRST_HEIGHT = 420;
const MAX_HEIGHT = 4000;
/** How long the page is left to itself before an embed out of view draws its picture, and how long that may take. */
const QUIET_MS = 1000;
const DRAWING_MS = 15_000;
/** A longer address is of no use on paper. */
const PRINTED_ADDRESS = 200;

// The frame has the height that it asks for, unless the page gives the element one.
// Its transition is only there to report a change in the page's colours.
const STYLE = `
  :host { display: block }
  :host([hidden]), figure, [hidden] { display: none !important }
  iframe {
    display: block; width: 100%; height: ${FIRST_HEIGHT}px; min-height: 100%; max-height: 100%;
    border: 0; border-radius: inherit; transition: color 1ms
  }
  @media print {
    iframe:not(.prints) { display: none }
    iframe:not(.prints, [hidden]) + figure { display: flex !important }
    figure { flex-direction: column; max-height: 100%; margin: 0; break-inside: avoid }
    img { min-height: 0; max-width: 100%; max-height: 85vh; object-fit: contain; object-position: left }
    a { color: inherit; font-size: 0.75em; overflow-wrap: anywhere }
  }`;

const wait = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

/** Printing cannot wait for a frame to load. So the embeds out of view draw their pictures ahead, one at a time. */
let turn = new Promise<unknown>((resolve) => {
  if (document.readyState === "complete") resolve(null);
  else addEventListener("load", resolve);
}).then(() => wait(QUIET_MS));

/** Light text means a dark page. A canvas reads a colour however it is written. */
function themeAround(element: Element): ThemeMessage["theme"] {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true })!;
  canvas.fillStyle = getComputedStyle(element).color;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.6 * green + 0.1 * blue > 140 ? "dark" : "light";
}

class Demo extends HTMLElement {
  static observedAttributes = ["expression", "step", "options", "title"];

  #frame = document.createElement("iframe");
  #image = Object.assign(new Image(), { hidden: true });
  #link = document.createElement("a");
  /** The element's own content, such as a link, shows only where the playground cannot be found. */
  #content = Object.assign(document.createElement("slot"), { hidden: true });
  #seen = false;
  #isQueued = false;
  #onPicture?: () => void;

  #watcher = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      this.#watcher.disconnect();
      this.#seen = true;
      this.attributeChangedCallback();
    },
    { rootMargin: "200px" },
  );

  #receive = ({ source, origin, data }: MessageEvent) => {
    // From file:// or inside a sandbox, the frame has no origin to show.
    if (source !== this.#frame.contentWindow || (origin !== this.#site?.origin && origin !== "null")) return;
    if (isHeightMessage(data)) this.#frame.style.height = `${Math.min(data.height, MAX_HEIGHT)}px`;
    if (isPictureMessage(data)) this.#keep(data);
  };

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    const paper = document.createElement("figure");
    paper.append(this.#image, this.#link);
    this.#content.append('The playground was not found. Give the script of <nlstar-demo> data-external="1".');
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.#frame, paper, this.#content);
    // The page's Content-Security-Policy may refuse the picture. The frame then prints its own.
    this.#image.onload = () => this.#printFrom("picture");
    this.#frame.ontransitionend = () => {
      const message: ThemeMessage = { nlstar: "theme", theme: themeAround(this) };
      if (this.#followsTheme) this.#frame.contentWindow?.postMessage(message, "*");
    };
  }

  connectedCallback(): void {
    addEventListener("message", this.#receive);
    this.#watcher.observe(this);
    this.attributeChangedCallback();
  }

  disconnectedCallback(): void {
    removeEventListener("message", this.#receive);
    this.#watcher.disconnect();
  }

  attributeChangedCallback(): void {
    const title = this.title || `nL* learning ${this.getAttribute("expression") ?? "an example"}`;
    this.#frame.title = this.#image.alt = title;
    this.#describe(`#${this.#keys()}`);
    this.#printFrom(this.#seen ? "frame" : "link");
    if (this.#seen) this.#load();
    else if (!this.#isQueued) turn = turn.then(() => this.#drawAhead());
    this.#isQueued = true;
  }

  /** The playground lies beside the script; failing that, a link in the element leads to it. */
  get #site(): URL | undefined {
    const address = [script, this.querySelector("a")?.href ?? ""].find(hasFolder);
    return address ? new URL("index.html", address) : undefined;
  }

  get #followsTheme(): boolean {
    return !/(^|&)theme=/.test(this.getAttribute("options") ?? "");
  }

  #keys(): string {
    const pair = (key: string, attribute: string) => {
      const value = this.getAttribute(attribute);
      return value === null ? "" : `${key}=${encodeURIComponent(value)}`;
    };
    const pairs = ["v=1", pair("e", "expression"), pair("step", "step"), this.getAttribute("options")];
    return pairs.filter(Boolean).join("&");
  }

  #load(): void {
    const site = this.#site;
    [this.#frame.hidden, this.#content.hidden] = [!site, Boolean(site)];
    const theme = this.#followsTheme ? `&theme=${themeAround(this)}` : "";
    // Setting `src` would add to the history of the page around the frame.
    if (site) this.#frame.contentWindow?.location.replace(`${site.href}#${this.#keys()}${theme}&embed=1`);
  }

  async #drawAhead(): Promise<void> {
    this.#isQueued = false;
    const { connection } = navigator as { connection?: { saveData: boolean } };
    if (this.#seen || !this.isConnected || connection?.saveData) return;
    this.#load();
    await Promise.race([new Promise<void>((resolve) => (this.#onPicture = resolve)), wait(DRAWING_MS)]);
    if (this.#seen) return;
    // Its workers would keep their memory for a reader who may never come.
    this.#frame.contentWindow?.location.replace("about:blank");
    // For one who comes meanwhile, loading the address that the frame still has does not stop it leaving.
    this.#frame.addEventListener("load", () => this.#seen && this.#load(), { once: true });
  }

  #keep({ image, fragment }: PictureMessage): void {
    this.#image.src = image;
    this.#describe(fragment);
    this.#onPicture?.();
  }

  #describe(fragment: string): void {
    const address = `${this.#site?.href ?? ""}${fragment}`;
    this.#link.href = address;
    this.#link.textContent =
      address.length > PRINTED_ADDRESS ? this.#frame.title : `${this.#frame.title}: ${address}`;
  }

  #printFrom(source: "picture" | "frame" | "link"): void {
    this.#image.hidden = source !== "picture";
    this.#frame.classList.toggle("prints", source === "frame");
  }
}

if (!customElements.get("nlstar-demo")) customElements.define("nlstar-demo", Demo);
