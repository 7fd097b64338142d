import type { PluginHooks } from "../builder/plugins/types.ts";
import type { PlainBuildOptions } from "../options/types.ts";
import type { Library } from "./library.ts";

/** The options of `build`, `buildSync` and `context`. */
export interface BuildOptions extends PlainBuildOptions {
  /** Plugins, asked in this order. */
  plugins?: Plugin[];
}

/** A plugin. Those written for esbuild work as they are. */
export interface Plugin {
  /** Its name in messages. */
  name: string;
  /** Called once for a build or a context, to register hooks. */
  // deno-lint-ignore ban-types -- admits plugins whose types come from esbuild, and still types an inline `build`
  setup: ((build: PluginBuild) => void | Promise<void>) | Function;
}

/** What a plugin's `setup` is given. */
export interface PluginBuild extends PluginHooks {
  /** The options of the build. Changes that `setup` makes to them take effect. */
  initialOptions: BuildOptions;
  /** This package's functions, under the name that esbuild's plugins know. */
  esbuild: Library;
}
