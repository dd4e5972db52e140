// Requests to the server. Each reply is lines of JSON: progress, and last the answer or an error.

/** An expected error, whose message is meant for the user. */
export class Refusal extends Error {
  /** The possible readings, if a text was ambiguous. @type {Reading[] | undefined} */
  readings;
  /** The line of the user's program that caused the error. @type {number | undefined} */
  line;
}

const UNREACHABLE =
  "The server does not answer. Is pramviz still running? The run on the screen still plays.";

/** The page's address, with the server's prefix. */
export const ROOT = new URL("../../..", import.meta.url).href;

// jupyter-server-proxy holds a reply back until it is whole, unless it is asked for in just this way.
const STREAMING = { Accept: "text/event-stream" };

export const MOST_BYTES = 5_000_000;

/**
 * Explain a status that only a proxy can have sent, since pramviz does not use it for a body within its
 * limit.
 * @param {number} status @param {number} bytes
 */
function proxyFault(status, bytes) {
  const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  return {
    401: "wants you to sign in. Reload the page.",
    403: "refuses the request. Reload the page, and sign in if it asks.",
    413: `refuses ${size} as too large. pramviz takes 5 MB, so ask whoever runs the proxy to raise its limit.`,
    502: "gets no answer from it. Is pramviz still running?",
    503: "gets no answer from it. Is pramviz still running?",
    504: "gave up waiting for it. Try again.",
  }[status];
}

/**
 * @param {string} route
 * @param {string | ArrayBuffer | URLSearchParams} body
 * @param {AbortSignal} [signal]
 * @param {(text: string, piece?: any) => void} [progress]
 * @returns {Promise<any>}
 */
export async function ask(route, body, signal, progress) {
  const { size } = new Blob([body instanceof URLSearchParams ? String(body) : body]);
  if (size > MOST_BYTES) throw new Refusal("The input is larger than the limit of 5 MB.");
  try {
    const send = () => fetch(`${ROOT}_player/${route}`, { method: "POST", headers: STREAMING, body, signal });
    // Safari does not send a POST again if the server has closed an idle connection. No request changes
    // anything on the server, so a second try is safe.
    const response = await send().catch(send);
    const fault = proxyFault(response.status, size);
    if (fault) throw new Refusal(`A proxy in front of pramviz ${fault} (Status ${response.status})`);
    if (!response.ok || !response.body)
      throw new Refusal(`The server failed with status ${response.status}.`);
    for await (const line of linesOf(await unpacked(response.body))) {
      const message = JSON.parse(line);
      const { error, readings, line: at } = message;
      if (error) throw Object.assign(new Refusal(error), { readings, line: at });
      if (!message.progress) return message;
      progress?.(message.progress, message.piece);
    }
  } catch (error) {
    if (error instanceof Refusal || signal?.aborted) throw error;
  }
  throw new Refusal(UNREACHABLE);
}

/**
 * Decompress a reply if it is gzip. When it streams, jupyter-server-proxy drops the header that says so.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream
 */
async function unpacked(stream) {
  const [start, whole] = stream.tee();
  const reader = start.getReader();
  const isGzip = (await reader.read()).value?.[0] === 0x1f;
  reader.cancel().catch(() => {}); // a failure shows in the other branch
  return isGzip ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
}

/** @param {ReadableStream<BufferSource>} stream */
async function* linesOf(stream) {
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield* lines;
  }
}
