// An HTTP and HTTPS server, the same on Deno, Bun and Node.
import { createReadStream } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import process from "node:process";
import { refuse } from "../diagnostics/messages.ts";
import { causeOf, codeOf } from "./disk.ts";

export interface HttpRequest {
  readonly method: string;
  /** As the client wrote it: not decoded, and with its query. */
  readonly target: string;
  readonly remoteAddress: string;
  /** `name` is in lower case. */
  header(name: string): string | undefined;
}

/** A part of a file that is sent as it is read. `end` is the offset after its last byte. */
export interface FileSlice {
  readonly path: string;
  readonly start: number;
  readonly end: number;
}

/** Sends text for as long as the client listens, and then the function that it returned is called. */
export type Feed = (send: (text: string) => void) => () => void;

export interface HttpResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  /** The answer to a HEAD request has its length, and leaves it out. */
  readonly body: Uint8Array | FileSlice | Feed;
}

export interface ListenOptions {
  readonly host: string;
  /** The first that is free is taken. 0 is any. */
  readonly ports: readonly number[];
  /** In PEM format. */
  readonly tls: { readonly key: string; readonly cert: string } | null;
}

export interface Listener {
  readonly address: string;
  readonly port: number;
  /** Also ends the connections that are still open. */
  close(): Promise<void>;
}

const LISTEN_CAUSES: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is in use",
  EADDRNOTAVAIL: "this machine has no such address",
  ENOTFOUND: "there is no such host",
};

export function hostAndPort(host: string, port: number | undefined): string {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}

function sendFile({ path, start, end }: FileSlice, response: ServerResponse): void {
  const stream = createReadStream(path, { start, end: end - 1 });
  // A file that has shrunk must not pass for a whole response.
  stream.on("end", () => stream.bytesRead === end - start ? response.end() : response.destroy());
  stream.on("error", () => response.destroy());
  response.on("close", () => stream.destroy());
  stream.pipe(response, { end: false });
}

function send({ status, headers, body }: HttpResponse, isHead: boolean, response: ServerResponse): void {
  if (typeof body === "function") {
    response.writeHead(status, headers);
    response.on("close", body((text) => void response.write(text)));
    return;
  }
  const length = body instanceof Uint8Array ? body.length : body.end - body.start;
  response.writeHead(status, { ...headers, "Content-Length": String(length) });
  if (isHead || length === 0) response.end();
  else if (body instanceof Uint8Array) response.end(body);
  else sendFile(body, response);
}

function requestOf(message: IncomingMessage): HttpRequest {
  const { remoteAddress = "", remotePort } = message.socket;
  return {
    method: message.method ?? "",
    target: message.url ?? "",
    remoteAddress: hostAndPort(remoteAddress, remotePort),
    header: (name) => message.headers[name]?.toString(),
  };
}

function makeServer({ tls }: ListenOptions): Server {
  if (tls === null) return createServer();
  try {
    const { X509Certificate, createPrivateKey } = process.getBuiltinModule("node:crypto");
    // Some runtimes would not notice until a client connects.
    if (new X509Certificate(tls.cert).checkPrivateKey(createPrivateKey(tls.key))) {
      return process.getBuiltinModule("node:https").createServer(tls);
    }
  } catch (failure) {
    refuse(`"keyfile" and "certfile" must hold a private key and a certificate in PEM format: ${causeOf(failure)}`);
  }
  refuse('The key in "keyfile" does not belong to the certificate in "certfile"');
}

/** Gives the failure, or null. */
function bind(server: Server, host: string, port: number): Promise<unknown> {
  return new Promise((settle) => {
    server.on("error", settle);
    server.listen(port, host, () => settle(null));
  });
}

function serveOn(server: Server, respond: (request: HttpRequest) => Promise<HttpResponse>): Listener {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
  });
  server.on("request", (message, response) => {
    message.resume();
    respond(requestOf(message))
      // A client that left during the build will never signal "close", which frees what a response holds.
      .then((answer) => message.socket.destroyed || send(answer, message.method === "HEAD", response))
      .catch(() => response.destroy());
  });
  const { address, port } = server.address() as AddressInfo;
  const close = () =>
    new Promise<void>((done) => {
      server.closeAllConnections();
      for (const socket of sockets) socket.destroy();
      server.close(() => done());
    });
  return { address, port, close };
}

/** Throws a `Refusal` that names the cause. */
export async function listen(
  options: ListenOptions,
  respond: (request: HttpRequest) => Promise<HttpResponse>,
): Promise<Listener> {
  let problem = "";
  for (const port of options.ports) {
    const server = makeServer(options);
    const failure = await bind(server, options.host, port);
    if (failure === null) return serveOn(server, respond);
    problem = `${hostAndPort(options.host, port)}: ${LISTEN_CAUSES[codeOf(failure)] ?? causeOf(failure)}`;
    if (codeOf(failure) !== "EADDRINUSE") break;
  }
  refuse(`Cannot listen on ${problem}`);
}

/** The addresses of this machine's network interfaces, loopback first, without those that need a zone. */
export function interfaceAddresses(): string[] {
  const all = Object.values(process.getBuiltinModule("node:os").networkInterfaces()).flatMap((list) => list ?? []);
  const usable = all.filter(({ address }) => !/^(?:fe80:|169\.254\.)/i.test(address));
  return usable.sort((left, right) => Number(right.internal) - Number(left.internal)).map(({ address }) => address);
}
