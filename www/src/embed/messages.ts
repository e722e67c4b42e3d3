// What a framed playground and the page around it tell each other.

/** The height that the frame would like, in CSS pixels. It fills whatever it gets. */
export interface HeightMessage {
  nlstar: "height";
  height: number;
}

/** The step on screen, for printing. */
export interface PictureMessage {
  nlstar: "picture";
  /** An SVG, as a `data:` address. */
  image: string;
  /** The step's link in the full playground, from its `#` on. */
  fragment: string;
}

/** To the frame: the page around it has changed its colours. */
export interface ThemeMessage {
  nlstar: "theme";
  theme: "light" | "dark";
}

type Maybe<Message> = Partial<Message> | null | undefined;

export function isHeightMessage(data: unknown): data is HeightMessage {
  const message = data as Maybe<HeightMessage>;
  return message?.nlstar === "height" && Number.isFinite(message.height);
}

export function isPictureMessage(data: unknown): data is PictureMessage {
  const message = data as Maybe<PictureMessage>;
  return (
    message?.nlstar === "picture" &&
    /^data:image\//.test(`${message.image}`) &&
    /^#/.test(`${message.fragment}`)
  );
}

export function isThemeMessage(data: unknown): data is ThemeMessage {
  const message = data as Maybe<ThemeMessage>;
  return message?.nlstar === "theme" && (message.theme === "light" || message.theme === "dark");
}
