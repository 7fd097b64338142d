import { Buffer } from "node:buffer";
import http from "node:http";
import { context } from "../../mod.ts";
import { project } from "../support/project.js";

/** Sends `path` exactly as it is written, which `fetch` would not. */
export function request(port, path, options = {}) {
  return new Promise((resolve, reject) => {
    http.request({ host: "127.0.0.1", port, path, agent: false, ...options }, (response) => {
      const chunks = [];
      response.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
      response.on(
        "end",
        () =>
          resolve({ status: response.statusCode, headers: response.headers, text: Buffer.concat(chunks).toString() }),
      );
    }).on("error", reject).end();
  });
}

/** A project that is served on a free loopback port. Declare it with `await using`. */
export async function served(files, serveOptions = {}, buildOptions = {}) {
  const folder = project(files);
  const builder = await context(folder.options({ write: false, ...buildOptions }));
  const dispose = () => builder.dispose().finally(folder[Symbol.dispose]);
  try {
    const { port, hosts } = await builder.serve({ port: 0, ...serveOptions });
    return {
      folder,
      builder,
      port,
      hosts,
      get: (path, options) => request(port, path, options),
      [Symbol.asyncDispose]: dispose,
    };
  } catch (thrown) {
    await dispose();
    throw thrown;
  }
}
