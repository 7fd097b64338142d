// The families that random programs are made of. To add one, write a file in `families/` and list it here.
// A family exports any of these:
//
//   statements   templates of statements. `templates.js` lists the holes.
//   files        more files for the program's folder, all of which have effects
//   values       templates of expressions that give a number
//   offers       what a module may export: a `name`, the `code` that declares `%it`, the expressions that importers
//                may make of it (`uses`), whether an import cycle may use it early (`isHoisted`), whether the
//                code does more than declare it (`hasEffects`), and whether only CommonJS can (`isCommonJs`)
//
// A template may be a function of its scope, which gives null where it does not fit. `driver.mjs` has the globals.
import * as basics from "./families/basics.js";
import * as builtIns from "./families/built_ins.js";
import * as catchParameters from "./families/catch_parameters.js";
import * as classes from "./families/classes.js";
import * as commonJs from "./families/common_js.js";
import * as destructuring from "./families/destructuring.js";
import * as dynamicImports from "./families/dynamic_imports.js";
import * as failures from "./families/failures.js";
import * as functions from "./families/functions.js";
import * as hosts from "./families/hosts.js";
import * as liveExports from "./families/live_exports.js";
import * as newerSyntax from "./families/newer_syntax.js";
import * as scopes from "./families/scopes.js";
import * as setups from "./families/setups.js";
import * as stores from "./families/stores.js";
import * as switches from "./families/switches.js";

/** Every program has this family. */
export const BASICS = basics;

export const FAMILIES = [
  builtIns,
  catchParameters,
  classes,
  commonJs,
  destructuring,
  dynamicImports,
  failures,
  functions,
  hosts,
  liveExports,
  newerSyntax,
  scopes,
  setups,
  stores,
  switches,
];
