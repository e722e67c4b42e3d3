import { useEffect, useState } from "preact/hooks";
import { openTarget, readFiles } from "../store/file";
import { field } from "../store/link";
import "./SourceField.css";

const locked = field("locked");

/** A drag that has not been heard of for this long has left the window. */
const SILENCE_MS = 400;

/** Lets a file be dropped anywhere on the page, where the browser would otherwise leave for it. */
export function FileDrop() {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const ended = new AbortController();
    let timer: ReturnType<typeof setTimeout>;
    const over = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (locked.peek()) event.dataTransfer.dropEffect = "none";
      setDragging(!locked.peek());
      clearTimeout(timer);
      timer = setTimeout(() => setDragging(false), SILENCE_MS);
    };
    const drop = (event: DragEvent) => {
      setDragging(false);
      // A field may have taken it.
      if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
      event.preventDefault();
      if (!locked.peek()) void readFiles(event.dataTransfer.files, openTarget);
    };
    addEventListener("dragover", over, ended);
    addEventListener("drop", drop, ended);
    return () => ended.abort();
  }, []);
  return dragging ? (
    <div class="file-drop">
      <p>Drop a DOT, JFLAP or JSON file to learn it. Nothing is uploaded.</p>
    </div>
  ) : null;
}
