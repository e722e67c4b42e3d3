import type { ComponentChild, ComponentType } from "preact";
import { useQuery } from "../store/query";

/** A component whose code is fetched when it is first shown: `lazy(async () => (await import("./Help")).Help)`. */
export function lazy<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  placeholder: ComponentChild = null,
): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  return (props) => {
    const { problem } = useQuery(
      () => (Loaded ? undefined : load().then((found) => void (Loaded = found))),
      [],
    );
    if (Loaded) return <Loaded {...props} />;
    return problem ? (
      <p class="remark error" role="alert">
        This part of the page could not be loaded. Check the connection and reload.
      </p>
    ) : (
      placeholder
    );
  };
}
