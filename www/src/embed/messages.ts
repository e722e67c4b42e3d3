/** What a framed playground tells the page around it. */
export interface HeightMessage {
  nlstar: "height";
  /** In CSS pixels. */
  height: number;
}

export function isHeightMessage(data: unknown): data is HeightMessage {
  const message = data as Partial<HeightMessage> | null | undefined;
  return message?.nlstar === "height" && Number.isFinite(message.height);
}
