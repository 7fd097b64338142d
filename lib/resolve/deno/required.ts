// A file that anything requires keeps Node's rules, but a scan may compile it before it meets that `require`. So each
// scan goes by what the one before it found, and is repeated if that turns out to be wrong.

export class RequiredFiles {
  #assumed = new Set<string>();
  #found = new Set<string>();
  readonly #asked = new Set<string>();

  startScan(): void {
    this.#found = new Set();
  }

  add(path: string): void {
    this.#found.add(path);
  }

  /** The answer stays the same throughout a scan, in whatever order files are reached. */
  has(path: string): boolean {
    this.#asked.add(path);
    return this.#assumed.has(path);
  }

  /** Ends a scan. True when one of its answers was wrong. */
  revise(): boolean {
    const wasWrong = [...this.#asked].some((path) => this.#assumed.has(path) !== this.#found.has(path));
    this.#assumed = new Set(this.#found);
    this.#asked.clear();
    return wasWrong;
  }
}
