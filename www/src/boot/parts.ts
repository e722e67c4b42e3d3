/** The large pieces that the page loads only when it needs them: each worker's script, the core's code, and QuickJS's. */
export type Part = "core" | "wasm" | "layout" | "quickjs";

/** The page's own address, without a fragment. */
export const pageAddress = location.href.split("#")[0]!;

/** A link on the hosted site; in the single file, an element that holds the part, gzipped, in base 64. */
function holder(part: Part): Element {
  const element = document.querySelector(`[data-part="${part}"]`);
  if (!element) throw new Error(`the page lacks its part "${part}"`);
  return element;
}

/** Where the hosted site keeps a part; nothing in the single file. */
export function partAddress(part: Part): string | undefined {
  const element = holder(part);
  return element instanceof HTMLLinkElement ? element.href : undefined;
}

export async function download(address: string): Promise<Response> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${address}`);
  return response;
}

export async function partBytes(part: Part): Promise<ArrayBuffer> {
  const address = partAddress(part);
  if (address) return (await download(address)).arrayBuffer();
  const binary = atob(holder(part).textContent);
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) packed[i] = binary.charCodeAt(i);
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
