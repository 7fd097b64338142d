// Tells open pages what each build has changed. Every change makes a new version, and a page says which one it has.
import type { Site, SiteBuild } from "../builder/site.ts";
import { formatMessage } from "../diagnostics/format.ts";
import type { Message } from "../diagnostics/messages.ts";
import type { Feed } from "../host/http.ts";
import type { HotBuild } from "../hot/build.ts";
import { type Changes, changesBetween, type Edition } from "../hot/changes.ts";
import { HOT_FOLDER } from "../hot/names.ts";
import { pathAsUrl } from "../builder/output/names.ts";
import { outputsByUrl } from "./contents.ts";
import { KEEP_ALIVE_INTERVAL } from "./live_reload.ts";
import { folderUrl } from "./urls.ts";

/** How a page gets to `version` from the one before. */
interface Update {
  readonly version: string;
  readonly reloadFor: string | null;
  readonly stylesheets: readonly string[];
  /** The URL of the new definitions. */
  readonly script: string | null;
  readonly removed: readonly string[];
}

interface Step {
  readonly from: string;
  readonly update: Update;
  readonly script: Uint8Array | null;
}

/** A page that has missed more than this many reloads. */
const MOST_STEPS = 32;
const NOTHING_ELSE = { stylesheets: [], script: null, removed: [] };

function shownError(error: Message): { title: string; details: string } {
  const text = formatMessage(error, { kind: "error", color: false, terminalWidth: 100, style: "default" });
  const [title, ...rest] = text.trim().split("\n");
  return { title, details: rest.join("\n").replace(/^\n+/, "") };
}

export class HotChannel {
  /** The URL of the folder with the hot scripts, with its last slash. */
  readonly folder: string;
  readonly #site: Site;
  readonly #hot: HotBuild;
  readonly #prefix: readonly string[];
  /** A page from before a restart has a version that this server never gave out. */
  readonly #serverId = Math.random().toString(36).slice(2);
  /** Each page's way to be written to, and whether it has a version that updates apply to. */
  readonly #pages = new Map<(text: string) => void, boolean>();
  readonly #steps: Step[] = [];
  readonly #stops: (() => void)[];
  #count = 0;
  #edition: Edition | null = null;
  #errors: readonly Message[] = [];

  constructor(site: Site, hot: HotBuild, prefix: readonly string[]) {
    this.folder = folderUrl([...prefix, HOT_FOLDER]);
    this.#site = site;
    this.#hot = hot;
    this.#prefix = prefix;
    const timer = setInterval(() => this.#pages.forEach((_, send) => send(":\n\n")), KEEP_ALIVE_INTERVAL);
    this.#stops = [site.subscribe((build) => this.#receive(build)), () => clearInterval(timer)];
  }

  /** That of the last build which succeeded. */
  get version(): string {
    return `${this.#serverId}-${this.#count}`;
  }

  /** The contents of an update's script, by its name. */
  script(name: string): Uint8Array | null {
    return this.#steps.find(({ update }) => update.script === this.folder + name)?.script ?? null;
  }

  /** The events for a page that has `version`. They start with what it has missed. */
  feed(version: string): Feed {
    return (send) => {
      const first = this.#steps.findIndex(({ from }) => from === version);
      this.#pages.set(send, first !== -1 || version === this.version);
      for (const { update } of first === -1 ? [] : this.#steps.slice(first)) this.#tell(send, update);
      this.#tell(send, null);
      return () => void this.#pages.delete(send);
    };
  }

  stop(): void {
    for (const stop of this.#stops) stop();
  }

  /** A page that cannot be updated reloads, once there is a build to load. */
  #tell(send: (text: string) => void, given: Update | null): void {
    const canReload = this.#errors.length === 0 && this.#edition !== null;
    const reload = canReload ? { version: this.version, reloadFor: "the build", ...NOTHING_ELSE } : null;
    const update = this.#pages.get(send) ? given : reload;
    send(`data: ${JSON.stringify({ errors: this.#errors.map(shownError), update })}\n\n`);
  }

  #receive({ files, errors }: SiteBuild): void {
    const isNews = errors.length + this.#errors.length > 0 || this.#edition === null;
    this.#errors = errors;
    let update: Update | null = null;
    if (errors.length === 0) {
      const edition = { code: this.#hot.code, outputs: outputsByUrl(files, this.#site.outdir, this.#prefix) };
      const changes = this.#edition && changesBetween(this.#edition, edition);
      this.#edition = edition;
      update = changes && this.#advance(changes, edition);
    }
    if (isNews || update !== null) { for (const send of this.#pages.keys()) this.#tell(send, update); }
  }

  #advance({ reloadFor, stylesheets, definitions, removed }: Changes, { code }: Edition): Update {
    const from = this.version;
    this.#count++;
    const { version } = this;
    const hasScript = reloadFor === null && definitions.length + removed.length > 0;
    const update = {
      version,
      reloadFor,
      stylesheets: stylesheets.map((url) => `/${pathAsUrl(url)}`),
      script: hasScript ? `${this.folder}update-${version}.js` : null,
      removed,
    };
    this.#steps.push({ from, update, script: hasScript ? code!.scriptOf(definitions) : null });
    if (this.#steps.length > MOST_STEPS) this.#steps.shift();
    return update;
  }
}
