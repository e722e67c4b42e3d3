import { useEffect, useState } from "preact/hooks";
import { isThemeMessage, type PictureMessage } from "../embed/messages";
import { addressOf } from "../store/address";
import { comparing, link, opened, update } from "../store/link";
import { useQuery } from "../store/query";
import { scene } from "../store/run";
import { Icon } from "../ui/Icon";
import "./embed.css";
import { imageAddress } from "./standalone";
import { stepPicture } from "./step";

/** A step that is left sooner is not worth a picture. */
const SETTLE_MS = 250;

/** Printing cannot wait for the workers, so the step's picture is always kept ready. */
function usePicture(address: string | undefined): string | undefined {
  const [now, state] = [scene.value, link.value];
  const hasStep = !comparing.value && state.view !== "course";
  return useQuery(
    async (signal) => {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      signal.throwIfAborted();
      if (!now || !address || !hasStep) return;
      const image = imageAddress(await stepPicture(now, state, signal));
      const message: PictureMessage = { nlstar: "picture", image, fragment: new URL(address).hash };
      parent.postMessage(message, "*");
      return image;
    },
    [now, state, address],
  ).value;
}

function useHostTheme(): void {
  useEffect(() => {
    const receive = ({ source, data }: MessageEvent) => {
      if (source === parent && isThemeMessage(data)) update({ theme: data.theme });
    };
    addEventListener("message", receive);
    return () => removeEventListener("message", receive);
  }, []);
}

/** The end of the compact view: its link to the playground, and what stands in for it all on paper. */
export function EmbedFooter() {
  const state = link.value;
  const address = useQuery(() => {
    if (!opened.value) return;
    return addressOf({ ...state, embed: false, panels: "both", autoplay: false, locked: false });
  }, [state]).value;
  const picture = usePicture(address);
  useHostTheme();
  const [blocked, setBlocked] = useState(false);
  // A sandbox ignores a link to a new tab without a word. Only `open` tells.
  const openTab = (event: MouseEvent) => {
    if (!address || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const tab = open(address);
    setBlocked(!tab);
    try {
      if (tab) tab.opener = null;
    } catch {
      // A sandboxed tab has another origin, and so no hold on this frame either.
    }
  };
  return (
    <>
      {picture && <img class="on-paper" src={picture} alt="This step of the run" />}
      {blocked && (
        <label class="blocked">
          <span role="alert">This page does not let its frames open tabs. Copy the address:</span>
          <input readOnly value={address} ref={(field) => field?.select()} />
        </label>
      )}
      <footer class="embed-footer">
        <span class="brand">
          <i>nL</i>*
        </span>
        <a href={address} target="_blank" rel="noreferrer" onClick={openTab}>
          Open in playground <Icon name="outward" />
        </a>
      </footer>
    </>
  );
}
