import type { Session } from "../builder/session.ts";
import { refuse } from "../diagnostics/messages.ts";
import type { HotBuild } from "./build.ts";

export function checkHotOptions({ config: { settings, options } }: Session): void {
  if (!settings.bundle) refuse('Hot updates need "bundle"');
  if (!options.outdir) refuse('Hot updates need "outdir", since they take several files');
  if (settings.minifySyntax || settings.minifyIdentifiers || settings.minifyWhitespace || settings.mangleProps) {
    refuse('Hot updates cannot be minified. Leave out "minify" and "mangleProps"');
  }
}

/**
 * Makes the session's next builds hot ones. Their outputs are of no use without the server, so they are not written.
 * `publicPath` is where it serves them: a page that answers a deep link needs URLs from the root.
 */
export function makeHot(session: Session, hot: HotBuild, publicPath: string): void {
  const { config } = session;
  const page = config.settings.page && { ...config.settings.page, hasPublicPath: true };
  session.config = {
    ...config,
    options: { ...config.options, write: false, splitting: false, publicPath },
    settings: { ...config.settings, splitting: false, page },
  };
  session.fileSettings.clear();
  session.isDevelopment = true;
  session.hot = hot;
}
