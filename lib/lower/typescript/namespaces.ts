// A namespace is a closure that fills an object. Its exported variables live only in that object.
//
//   namespace A {                  var A; ((A) => {
//     export let b = 1;              A.b = 1;
//     export function c() { b++ }    function c() { A.b++ } A.c = c;
//   }                              })(A || (A = {}));
import * as b from "../../ast/builders.ts";
import type {
  Expression,
  Identifier,
  JSXIdentifier,
  Node,
  Statement,
  TSModuleDeclaration,
  VariableDeclaration,
} from "../../ast/nodes.ts";
import type { Path } from "../../ast/rewrite.ts";
import { propertyName } from "../property_names.ts";
import { fillContainer, memberOf } from "./closures.ts";
import type { Containers } from "./containers.ts";
import { named } from "./keep_name.ts";

/** `isExported` says that the module exports it. */
export function lowerNamespace(node: TSModuleDeclaration, isExported: boolean, containers: Containers): Statement[] {
  return fillContainer(node, containers.blockOf(node), node.body.body, isExported, containers.module);
}

/** `A.b` for a name that lives in the object of an enum or a namespace, and otherwise `node`. */
export function qualified(node: Identifier | JSXIdentifier, path: Path, containers: Containers): Node {
  const owner = containers.ownerOf(node);
  if (owner === undefined) return node;
  const { module } = containers;
  const { kind } = module.snapshot.bindings.symbols[module.table.of(node)];
  if (kind === "function" || kind === "class" || kind === "enum" || kind === "namespace") return node;
  const { name, start, end } = node;
  if (node.type === "JSXIdentifier") {
    const object = b.jsxIdentifier(module.table.symbols[owner.parameter].name, -owner.parameter);
    return b.jsxMember(object, b.jsxIdentifier(propertyName(name, module.settings), 0), start, end);
  }
  if (path.key === "id") {
    if (path.parent!.type !== "VariableDeclarator" || path.ancestorKey(2) === "declaration") return node;
    module.log.error(node, `"${name}" is exported from this namespace, so each declaration of it must be`);
  }
  return memberOf(owner, name, module, start, end);
}

/** The names in patterns are already qualified. */
function assignmentsOf(node: VariableDeclaration, containers: Containers): Statement[] {
  const { module } = containers;
  const assignments: Expression[] = [];
  for (const { id, init, start, end } of node.declarations) {
    if (init === null) continue;
    if (id.type !== "Identifier") {
      assignments.push(b.assign(id, init, start, end));
      continue;
    }
    const target = memberOf(containers.ownerOf(id)!, id.name, module, id.start, id.end);
    assignments.push(b.assign(target, module.settings.keepNames ? named(id.name, init) : init, start, end));
  }
  return assignments.map((assignment) => b.expressionStatement(assignment, assignment.start, assignment.end));
}

/** `lowered` is what `declaration` would become if it were not exported. */
export function lowerExportInNamespace(
  declaration: Statement,
  lowered: readonly Statement[],
  containers: Containers,
): readonly Statement[] {
  if (declaration.type === "VariableDeclaration" || declaration.type === "TSImportEqualsDeclaration") {
    return assignmentsOf(lowered[0] as VariableDeclaration, containers);
  }
  if (declaration.type !== "FunctionDeclaration" && declaration.type !== "ClassDeclaration") return lowered;
  const id = declaration.id!;
  const target = memberOf(containers.ownerOf(id)!, id.name, containers.module);
  return [...lowered, b.expressionStatement(b.assign(target, id))];
}
