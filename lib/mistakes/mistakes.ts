// Warnings about code that is valid but unlikely to mean what its author meant. The binder shows this each node
// of interest as it passes, so the checks cost no walk of their own.
import type { Log } from "../diagnostics/log.ts";
import type { Settings } from "../options/settings.ts";
import type {
  BinaryExpression,
  ClassNode,
  Expression,
  Identifier,
  JSXOpeningElement,
  LogicalExpression,
  MemberExpression,
  ObjectExpression,
  PrivateIdentifier,
  Program,
  SwitchStatement,
  UnaryExpression,
} from "../ast/nodes.ts";
import type { Observer } from "../scopes/bind/observer.ts";
import type { Bindings } from "../scopes/symbols.ts";
import { checkClassName, PrivateNames } from "./classes.ts";
import { checkComparison, checkLogical, checkSwitchComparisons } from "./comparisons.ts";
import { checkAttributes, checkCases, checkClassMembers, checkObjectKeys } from "./duplicates.ts";
import { Reporter } from "./reporter.ts";
import {
  checkAssignedClassNames,
  checkAssignedVariables,
  checkCommonJsExport,
  checkIndirectRequire,
  checkNamespaceUse,
  commonJsRoot,
  type Invocation,
  namespaceImportNames,
  reportDirectEval,
} from "./variables.ts";

type MistakeSettings = Pick<Settings, "isDependency" | "bundle" | "moduleType">;

/** A file that imports and has no `export` may still export through `module`. */
function onlyImports({ body }: Program): boolean {
  return body.some(({ type }) => type === "ImportDeclaration") && !body.some(({ type }) => type.startsWith("Export"));
}

export class Mistakes implements Observer {
  readonly #reporter: Reporter;
  readonly #program: Program;
  readonly #settings: MistakeSettings;
  readonly #isModule: boolean;
  readonly #namespaceNames: ReadonlySet<string> | null;
  readonly #privateNames = new PrivateNames();
  /** The classes that have names, by where the name starts. */
  readonly #namedClasses = new Map<number, ClassNode>();
  #lacksCommonJs: boolean | undefined;
  #requireCalls = 0;

  constructor(program: Program, log: Log, settings: MistakeSettings) {
    this.#reporter = new Reporter(log, settings.isDependency);
    this.#program = program;
    this.#settings = settings;
    this.#isModule = program.sourceType === "module" || settings.moduleType === "module";
    this.#namespaceNames = this.#isModule ? namespaceImportNames(program) : null;
  }

  binary(node: BinaryExpression): void {
    checkComparison(this.#reporter, node);
  }

  logical(node: LogicalExpression): void {
    checkLogical(this.#reporter, node);
  }

  memberAssignment(target: MemberExpression): void {
    const root = this.#isModule ? commonJsRoot(target) : null;
    if (root === null) return;
    this.#lacksCommonJs ??= this.#settings.moduleType === "module" || !onlyImports(this.#program);
    if (this.#lacksCommonJs) checkCommonJsExport(this.#reporter, root);
  }

  deletion({ argument }: UnaryExpression): void {
    if (argument.type !== "MemberExpression" || argument.object.type !== "Super") return;
    this.#reporter.warn("delete-super-property", argument, 'Deleting a property of "super" throws a ReferenceError');
  }

  object(node: ObjectExpression): void {
    if (node.properties.length > 1) checkObjectKeys(this.#reporter, node);
  }

  switchStatement(node: SwitchStatement): void {
    checkCases(this.#reporter, node);
    checkSwitchComparisons(this.#reporter, node);
  }

  invocation(callee: Expression, how: Invocation): void {
    if (callee.type !== "Identifier") return;
    if (callee.name === "require") this.#requireCalls++;
    if (this.#namespaceNames?.has(callee.name)) checkNamespaceUse(this.#reporter, callee, how);
  }

  element(node: JSXOpeningElement): void {
    if (node.attributes.length > 1) checkAttributes(this.#reporter, node);
    if (node.name.type === "JSXIdentifier" && this.#namespaceNames?.has(node.name.name)) {
      checkNamespaceUse(this.#reporter, node.name, "render");
    }
  }

  directEval(callee: Identifier): void {
    if (this.#settings.bundle) reportDirectEval(this.#reporter, callee, this.#isModule);
  }

  enterClass(node: ClassNode): void {
    checkClassMembers(this.#reporter, node);
    checkClassName(this.#reporter, node);
    if (node.id !== null) this.#namedClasses.set(node.id.start, node);
    this.#privateNames.enter(node);
  }

  leaveClass(): void {
    this.#privateNames.leave();
  }

  privateName(node: PrivateIdentifier, isRead: boolean, isWritten: boolean): void {
    this.#privateNames.check(this.#reporter, node, isRead, isWritten);
  }

  /** Runs the checks that need to know what names refer to. */
  finish(bindings: Bindings, assigned: readonly Identifier[]): void {
    this.#reporter.runDeferred(bindings);
    checkAssignedVariables(this.#reporter, bindings, assigned, this.#settings.bundle);
    if (this.#namedClasses.size > 0) checkAssignedClassNames(this.#reporter, bindings, assigned, this.#namedClasses);
    if (this.#settings.bundle) checkIndirectRequire(this.#reporter, bindings, this.#program, this.#requireCalls);
  }
}
