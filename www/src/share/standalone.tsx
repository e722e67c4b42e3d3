// A drawing as a file that needs nothing of the page: no style sheet, no variables, no installed font.
import { type ComponentChildren, render } from "preact";
import type { Layout } from "../store/layout";

export interface Standalone {
  svg: string;
  width: number;
  height: number;
  background: string;
}

const MARGIN = 12;
const SVG = "http://www.w3.org/2000/svg";

/** The inherited properties that the page's style sheets may set on a shape. */
const PROPERTIES = [
  ...["fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap", "stroke-linejoin"],
  ...["font-family", "font-size", "font-style", "font-weight", "text-anchor"],
];

/** Editors and converters know neither `color-mix()` nor `color()`, so a canvas resolves each colour. */
function plainColours(background: string): (colour: string) => string {
  const context = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true })!;
  return (colour) => {
    if (colour === "none" || colour.startsWith("rgb(")) return colour;
    for (context.fillStyle of [background, colour]) context.fillRect(0, 0, 1, 1);
    return `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(", ")})`;
  };
}

/** A copy of `element` that has its looks as attributes, wherever they differ from its parent's. */
function freeze(element: Element, inherited: string[], plain: (colour: string) => string): Element {
  const style = getComputedStyle(element);
  const copy = element.cloneNode() as Element;
  copy.removeAttribute("class");
  // A halo behind a label relies on `paint-order`, without which it would cover the label.
  const isText = element.closest("text") !== null;
  const values = PROPERTIES.map((name) => {
    const value = name === "stroke" && isText ? "none" : style.getPropertyValue(name);
    return name === "fill" || name === "stroke" ? plain(value) : value.replace(/(?<=\d)px/g, "");
  });
  values.forEach((value, i) => value !== inherited[i] && copy.setAttribute(PROPERTIES[i]!, value));
  for (const child of element.childNodes) {
    copy.append(child instanceof Element ? freeze(child, values, plain) : child.cloneNode());
  }
  return copy;
}

export function dataAddress(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(blob);
  });
}

/** The page's `@font-face` rules with their files inside. A font that cannot be fetched gives way to the next in line. */
export async function fontFaces(): Promise<string> {
  const sheets = [...document.styleSheets].filter(({ href }) => !href || href.startsWith(location.origin));
  const rules = sheets
    .flatMap(({ cssRules }) => [...cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule);
  const inlined = rules.map(async ({ cssText, parentStyleSheet }) => {
    const path = /url\("(?!data:)(.*?)"\)/.exec(cssText)?.[1];
    if (!path) return cssText;
    const response = await fetch(new URL(path, parentStyleSheet!.href!));
    return response.ok ? cssText.replace(path, await dataAddress(await response.blob())) : "";
  });
  return (await Promise.all(inlined.map((rule) => rule.catch(() => "")))).join("\n");
}

/** Draws `shapes` as the page would in `theme`, on that theme's paper. */
export async function standalone(
  shapes: ComponentChildren,
  layout: Pick<Layout, "width" | "height">,
  theme: string,
  title: string,
): Promise<Standalone> {
  const fonts = await fontFaces();
  const [width, height] = [Math.ceil(layout.width) + 2 * MARGIN, Math.ceil(layout.height) + 2 * MARGIN];
  const stage = document.body.appendChild(document.createElement("div"));
  const { dataset } = document.documentElement;
  const pageTheme = dataset.theme;
  // Nothing is painted before the theme is put back.
  dataset.theme = theme;
  try {
    stage.style.color = "var(--ink)";
    stage.style.backgroundColor = "var(--paper)";
    const background = getComputedStyle(stage).backgroundColor;
    render(
      <svg class="drawing" width={width} height={height} viewBox={`0 0 ${width} ${height}`}>
        <title>{title}</title>
        <rect width={width} height={height} fill={background} />
        <g transform={`translate(${MARGIN} ${MARGIN})`}>{shapes}</g>
      </svg>,
      stage,
    );
    const root = freeze(stage.firstElementChild!, [], plainColours(background));
    root.append(Object.assign(document.createElementNS(SVG, "style"), { textContent: fonts }));
    // A quoted letter may hold characters that XML forbids.
    const svg = new XMLSerializer()
      .serializeToString(root)
      .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
    return { svg, width, height, background };
  } finally {
    dataset.theme = pageTheme;
    render(null, stage);
    stage.remove();
  }
}

export const imageAddress = ({ svg }: Standalone) => `data:image/svg+xml,${encodeURIComponent(svg)}`;

/** Safari's largest canvas, and the longest side that every browser allows. */
const MOST_PIXELS = 2 ** 24;
const LONGEST_SIDE = 2 ** 14;

export async function toPng(picture: Standalone, wanted = 4): Promise<Blob> {
  const { width, height } = picture;
  const scale = Math.min(
    wanted,
    Math.sqrt(MOST_PIXELS / width / height),
    LONGEST_SIDE / Math.max(width, height),
  );
  const image = Object.assign(new Image(), { src: imageAddress(picture) });
  await image.decode();
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
