import type { Identifier, Parameter, Statement } from "./nodes.ts";

/** The variables that a pattern declares or assigns, in source order. They are added to `found`. */
export function boundIdentifiers(pattern: Parameter, found: Identifier[] = []): Identifier[] {
  const target = pattern.type === "AssignmentPattern" ? pattern.left : pattern;
  if (target.type === "Identifier") {
    found.push(target);
    return found;
  }
  const pending: (Parameter | null)[] = [pattern];
  while (pending.length > 0) {
    const node = pending.pop();
    switch (node?.type) {
      case "Identifier":
        found.push(node);
        break;
      case "AssignmentPattern":
        pending.push(node.left);
        break;
      case "RestElement":
        pending.push(node.argument);
        break;
      case "TSParameterProperty":
        pending.push(node.parameter);
        break;
      case "ArrayPattern":
        for (let index = node.elements.length - 1; index >= 0; index--) pending.push(node.elements[index]);
        break;
      case "ObjectPattern":
        for (let index = node.properties.length - 1; index >= 0; index--) {
          const property = node.properties[index];
          pending.push(property.type === "Property" ? property.value : property);
        }
    }
  }
  return found;
}

/** The variables that a statement itself declares, not those of statements inside it. They are added to `found`. */
export function declaredIdentifiers(statement: Statement, found: Identifier[] = []): Identifier[] {
  const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
  const node = isExport ? statement.declaration : statement;
  switch (node?.type) {
    case "VariableDeclaration":
      for (const declarator of node.declarations) boundIdentifiers(declarator.id, found);
      break;
    case "ImportDeclaration":
      for (const specifier of node.specifiers) found.push(specifier.local);
      break;
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      if (node.id !== null) found.push(node.id);
  }
  return found;
}
