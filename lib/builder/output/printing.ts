// Prints modules on the threads that hold them, but for those that an earlier printing still serves.
import { sameData, sameItems } from "../../algorithms/same_data.ts";
import type { Plan } from "../../linkage/plan.ts";
import type { PrintedScript } from "../compilers/types.ts";
import type { Printing, Unit } from "../graph.ts";
import type { Session } from "../session.ts";
import { type Steps, wait } from "../../algorithms/steps.ts";

export interface PrintOrder {
  readonly unit: Unit;
  readonly plan: Plan | undefined;
  readonly urls: readonly string[];
  readonly inputMapText: string | null;
}

function earlierPrinting(session: Session, { unit, plan, urls, inputMapText }: PrintOrder): Printing | undefined {
  const printing = unit.printings.find((earlier) =>
    earlier.propertyNames === session.propertyNames && earlier.inputMapText === inputMapText &&
    sameItems(earlier.urls, urls) &&
    (earlier.plan === plan || sameData(earlier.plan, plan))
  );
  if (printing === undefined) return undefined;
  // While linking is skipped, the plan stays this very object, and needs no comparing.
  printing.plan = plan;
  printing.lastBuild = session.buildNumber;
  return printing;
}

export function* printAll(session: Session, orders: readonly PrintOrder[]): Steps<PrintedScript[]> {
  const { propertyNames, buildNumber } = session;
  const results = orders.map((order) => earlierPrinting(session, order)?.result);
  const missing = orders.flatMap((_, index) => results[index] === undefined ? index : []);
  const jobs = missing.map((index) => {
    const { unit, plan, urls, inputMapText } = orders[index];
    const wantsContent = session.config.settings.sourcesContent && unit.content === null;
    return { id: unit.job.id, plan, urls, propertyNames, inputMapText, wantsContent };
  });
  (yield* wait(session.pool.print(jobs))).forEach((result, place) => {
    const { unit, plan, urls, inputMapText } = orders[missing[place]];
    unit.content ??= result.content;
    unit.printings.push({ plan, urls, propertyNames, inputMapText, result, lastBuild: buildNumber });
    results[missing[place]] = result;
  });
  return results as PrintedScript[];
}
