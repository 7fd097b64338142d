// Where a hot build differs from any other. `lib/hot` supplies this, and is loaded only by a server that is asked to.
import type { Steps } from "../algorithms/steps.ts";
import type { Entry, Module } from "./graph.ts";
import type { Draft, Workshop } from "./output/drafts.ts";
import type { Namer } from "./output/names.ts";
import type { Stylesheets } from "./output/stylesheets.ts";
import type { Discovery } from "./scan/discovery.ts";
import type { Scan, Visit } from "./scan/demand/visits.ts";

export interface HotSteps {
  /** Called as a scan starts. Gives the modules to load besides the entry points. */
  moreRoots(discovery: Discovery, entries: readonly Entry[]): Module[];
  /** Called for each module that runs whole, to want what the code after an edit may use. */
  wantMore(scan: Scan, visit: Visit): void;
  namerFor(entries: readonly Entry[]): Namer;
  /** False if the scripts have nothing that a page could replace. */
  takesOver(entries: readonly Entry[]): boolean;
  /** Takes the place of linking. */
  scriptDrafts(workshop: Workshop, stylesheets: Stylesheets | null, entries: readonly Entry[]): Steps<Draft[]>;
}
