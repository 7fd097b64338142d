// The process as a command line sees it: its standard streams, arguments, environment and exit code. Under Deno the
// calls go to `Deno.*`, since loading `node:process` there takes half of the time that a small run may.
import type NodeProcess from "node:process";
import { inMebibytes, LARGEST_FILE } from "../diagnostics/limits.ts";

declare const process: typeof NodeProcess;

const IS_DENO = typeof Deno !== "undefined";
const STDOUT = 1;
const STDERR = 2;

/** What standard error is connected to. */
export interface Terminal {
  readonly isTerminal: boolean;
  readonly color: boolean;
  /** In columns; 0 when it is not known. */
  readonly width: number;
}

function writeSome(descriptor: number, bytes: Uint8Array): number {
  if (IS_DENO) return (descriptor === STDOUT ? Deno.stdout : Deno.stderr).writeSync(bytes);
  return process.getBuiltinModule("node:fs").writeSync(descriptor, bytes);
}

function writeAll(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  let offset = 0;
  while (offset < bytes.length) {
    try {
      offset += writeSome(descriptor, bytes.subarray(offset));
    } catch (thrown) {
      const { code, name } = thrown as { code?: string; name?: string };
      // The reader has left, as `head` does, and wants no more.
      if (code === "EPIPE" || code === "EOF" || name === "BrokenPipe") return;
      if (code !== "EAGAIN" && name !== "WouldBlock") throw thrown;
      // A pipe that does not block is full: give its reader a millisecond.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Writes all of `data` before it returns. It throws when that fails for any reason but a closed pipe. */
export function writeStdout(data: Uint8Array | string): void {
  writeAll(STDOUT, data);
}

/** Writes all of `text` before it returns. It never throws, since there is nowhere left to report that. */
export function writeStderr(text: string): void {
  try {
    writeAll(STDERR, text);
  } catch {
    return;
  }
}

/** The value of an environment variable; undefined also when the runtime may not read it. */
export function environmentVariable(name: string): string | undefined {
  try {
    return IS_DENO ? Deno.env.get(name) : process.env[name];
  } catch {
    return undefined;
  }
}

/** The names of the environment's variables, sorted; none when the runtime may not read them. */
export function environmentNames(): string[] {
  try {
    return Object.keys(IS_DENO ? Deno.env.toObject() : process.env).sort();
  } catch {
    return [];
  }
}

function terminalWidth(): number {
  try {
    return IS_DENO ? Deno.consoleSize().columns : process.stderr.columns ?? 0;
  } catch {
    return 0;
  }
}

export function terminal(): Terminal {
  const isTerminal = IS_DENO ? Deno.stderr.isTerminal() : process.stderr.isTTY === true;
  if (!isTerminal) return { isTerminal, color: false, width: 0 };
  const color = !environmentVariable("NO_COLOR") && environmentVariable("TERM") !== "dumb";
  return { isTerminal, color, width: terminalWidth() };
}

export function isStdinTerminal(): boolean {
  return IS_DENO ? Deno.stdin.isTerminal() : process.stdin.isTTY === true;
}

/** Calls `take` with each chunk of standard input, which is its to keep. */
async function readChunks(take: (chunk: Uint8Array) => void): Promise<void> {
  if (!IS_DENO) {
    for await (const chunk of process.stdin) take(chunk);
    return;
  }
  const buffer = new Uint8Array(1 << 16);
  for (let count = await Deno.stdin.read(buffer); count !== null; count = await Deno.stdin.read(buffer)) {
    take(buffer.slice(0, count));
  }
}

/** All of standard input. */
export async function readStdin(): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  await readChunks((chunk) => {
    length += chunk.length;
    if (length > LARGEST_FILE) throw new Error(`it is larger than the limit of ${inMebibytes(LARGEST_FILE)}`);
    chunks.push(chunk);
  }).catch((thrown) => {
    throw new Error(`Cannot read standard input: ${thrown.message}`);
  });
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Resolves when standard input ends or fails, which is how a parent process says that it has gone. */
export function stdinClosed(): Promise<void> {
  return readChunks(() => {}).catch(() => {});
}

/** Never resolves, and keeps the process alive until a signal ends it. */
export function forever(): Promise<never> {
  return new Promise(() => setInterval(() => {}, 2 ** 30));
}

/** The arguments after the script's name. */
export function commandLineArguments(): string[] {
  return IS_DENO ? Deno.args : process.argv.slice(2);
}

/** What separates the folders in a variable such as `NODE_PATH`. */
export function pathListSeparator(): string {
  return (IS_DENO ? Deno.build.os === "windows" : process.platform === "win32") ? ";" : ":";
}

/** Ends the process at once. Nothing is lost, since all writes here are synchronous. */
export function exit(code: number): never {
  return IS_DENO ? Deno.exit(code) : process.exit(code);
}
