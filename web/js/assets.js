/** @import { Asset } from "./types.js" */

/**
 * Fetches and compiles a program. It is stored gzipped and unpacked here, so that
 * the download is small on any host, whatever MIME type that host gives it.
 * @param {Asset} asset
 * @param {(fraction: number) => void} [onProgress]
 * @returns {Promise<WebAssembly.Module>}
 */
export async function compile(asset, onProgress) {
  const response = await fetch(asset.url);
  if (!response.ok || !response.body) throw new Error(`${asset.url} came back with status ${response.status}`);
  let received = 0;
  const counter = new TransformStream({
    transform(chunk, controller) {
      onProgress?.(Math.min(1, (received += chunk.length) / asset.bytes));
      controller.enqueue(chunk);
    },
  });
  let bytes = await new Response(response.body.pipeThrough(counter)).arrayBuffer();
  const gzipMagic = 0x1f8b;
  if (new DataView(bytes).getUint16(0) === gzipMagic) { // some hosts have the browser unpack it on the way
    bytes = await new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }
  return WebAssembly.compile(bytes);
}
