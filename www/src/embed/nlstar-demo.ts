// The script that a course page includes to get <nlstar-demo>. It runs in that page, so it stays small and alone.
import { isHeightMessage } from "./messages";

const site = new URL("index.html", (document.currentScript as HTMLScriptElement).src);

const FIRST_HEIGHT = 420;
const MAX_HEIGHT = 4000;

class Demo extends HTMLElement {
  static observedAttributes = ["expression", "step", "options", "title"];

  #frame = document.createElement("iframe");
  #seen = false;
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
    const ours = source === this.#frame.contentWindow && (origin === site.origin || origin === "null");
    if (ours && isHeightMessage(data)) this.#frame.style.height = `${Math.min(data.height, MAX_HEIGHT)}px`;
  };

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`:host { display: block } :host([hidden]) { display: none }
      iframe { display: block; width: 100%; height: ${FIRST_HEIGHT}px; border: 0; border-radius: inherit }`);
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.#frame);
  }

  connectedCallback(): void {
    addEventListener("message", this.#receive);
    this.#watcher.observe(this);
  }

  disconnectedCallback(): void {
    removeEventListener("message", this.#receive);
    this.#watcher.disconnect();
  }

  attributeChangedCallback(): void {
    this.#frame.title = this.title || `nL* learning ${this.getAttribute("expression") ?? "an example"}`;
    // Setting `src` would add to the history of the page around the frame.
    if (this.#seen) this.#frame.contentWindow?.location.replace(`${site.href}#${this.#fragment()}`);
  }

  #fragment(): string {
    const pair = (key: string, attribute: string) => {
      const value = this.getAttribute(attribute);
      return value === null ? "" : `${key}=${encodeURIComponent(value)}`;
    };
    const pairs = [
      "v=1",
      pair("e", "expression"),
      pair("step", "step"),
      this.getAttribute("options"),
      "embed=1",
    ];
    return pairs.filter(Boolean).join("&");
  }
}

if (!customElements.get("nlstar-demo")) customElements.define("nlstar-demo", Demo);
