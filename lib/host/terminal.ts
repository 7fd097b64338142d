// The process as a command line sees it: its standard streams, arguments, environment and exit code.
import { fstatSync, writeSync } from "node:fs";
import process from "node:process";

const STDOUT = 1;
const STDERR = 2;

/** What standard error is connected to. */
export interface Terminal {
  readonly isTerminal: boolean;
  readonly color: boolean;
  /** In columns; 0 when it is not known. */
  readonly width: number;
}

function writeAll(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  let offset = 0;
  while (offset < bytes.length) {
    try {
      offset += writeSync(descriptor, bytes, offset, bytes.length - offset);
    } catch (thrown) {
      const { code } = thrown as { code?: string };
      // The reader has left, as `head` does, and wants no more.
      if (code === "EPIPE" || code === "EOF") return;
      if (code !== "EAGAIN") throw thrown;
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
    return process.env[name];
  } catch {
    return undefined;
  }
}

/** Making a stream object is slow, and only a character device can be a terminal. */
function mayBeTerminal(descriptor: number): boolean {
  try {
    return process.platform === "win32" || fstatSync(descriptor).isCharacterDevice();
  } catch {
    return true;
  }
}

export function terminal(): Terminal {
  if (!mayBeTerminal(STDERR) || !process.stderr.isTTY) return { isTerminal: false, color: false, width: 0 };
  const color = !environmentVariable("NO_COLOR") && environmentVariable("TERM") !== "dumb";
  return { isTerminal: true, color, width: process.stderr.columns ?? 0 };
}

export function isStdinTerminal(): boolean {
  return mayBeTerminal(0) && process.stdin.isTTY === true;
}

/** All of standard input. */
export async function readStdin(): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk);
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Resolves when standard input ends, which is how a parent process says that it has gone. */
export function stdinClosed(): Promise<void> {
  return new Promise((resolve) => {
    process.stdin.on("end", resolve).on("error", () => resolve()).resume();
  });
}

/** Never resolves, and keeps the process alive until a signal ends it. */
export function forever(): Promise<never> {
  return new Promise(() => setInterval(() => {}, 2 ** 30));
}

/** The arguments after the script's name. */
export function commandLineArguments(): string[] {
  return process.argv.slice(2);
}

/** What separates the folders in a variable such as `NODE_PATH`. */
export function pathListSeparator(): string {
  return process.platform === "win32" ? ";" : ":";
}

/** Ends the process at once. Nothing is lost, since all writes here are synchronous. */
export function exit(code: number): never {
  return process.exit(code);
}
