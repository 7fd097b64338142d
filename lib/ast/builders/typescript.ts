import { NOWHERE } from "../nodes/base.ts";
import type {
  Decorator,
  Expression,
  Identifier,
  MemberExpression,
  Pattern,
  Statement,
  StringLiteral,
  TSEnumDeclaration,
  TSEnumMember,
  TSExportAssignment,
  TSExternalModuleReference,
  TSImportEqualsDeclaration,
  TSModuleBlock,
  TSModuleDeclaration,
  TSParameterProperty,
  TSTypeHints,
  TSTypeKeyword,
  TSTypeReference,
  TypeHint,
} from "../nodes.ts";

export function tsEnumDeclaration(
  id: Identifier,
  members: readonly TSEnumMember[],
  isConst: boolean,
  start = NOWHERE,
  end = NOWHERE,
): TSEnumDeclaration {
  return { type: "TSEnumDeclaration", start, end, id, members, const: isConst };
}

export function tsEnumMember(
  id: Identifier | StringLiteral,
  initializer: Expression | null,
  start = NOWHERE,
  end = NOWHERE,
): TSEnumMember {
  return { type: "TSEnumMember", start, end, id, initializer };
}

export function tsModuleDeclaration(
  id: Identifier,
  body: TSModuleBlock,
  start = NOWHERE,
  end = NOWHERE,
): TSModuleDeclaration {
  return { type: "TSModuleDeclaration", start, end, id, body };
}

export function tsModuleBlock(
  body: readonly Statement[],
  ambientExports: readonly string[],
  start = NOWHERE,
  end = NOWHERE,
  ambientNames: readonly string[] = [],
): TSModuleBlock {
  return { type: "TSModuleBlock", start, end, body, ambientExports, ambientNames };
}

export function tsImportEqualsDeclaration(
  id: Identifier,
  moduleReference: TSExternalModuleReference | Identifier | MemberExpression,
  start = NOWHERE,
  end = NOWHERE,
): TSImportEqualsDeclaration {
  return { type: "TSImportEqualsDeclaration", start, end, id, moduleReference };
}

export function tsExternalModuleReference(
  expression: StringLiteral,
  start = NOWHERE,
  end = NOWHERE,
): TSExternalModuleReference {
  return { type: "TSExternalModuleReference", start, end, expression };
}

export function tsExportAssignment(expression: Expression, start = NOWHERE, end = NOWHERE): TSExportAssignment {
  return { type: "TSExportAssignment", start, end, expression };
}

export function tsParameterProperty(
  parameter: Pattern,
  decorators: readonly Decorator[],
  isProperty: boolean,
  start = NOWHERE,
  end = NOWHERE,
): TSParameterProperty {
  return { type: "TSParameterProperty", start, end, parameter, decorators, isProperty };
}

export function tsTypeReference(
  typeName: Identifier | MemberExpression,
  start = NOWHERE,
  end = NOWHERE,
): TSTypeReference {
  return { type: "TSTypeReference", start, end, typeName };
}

export function tsTypeKeyword(
  name:
    | "Object"
    | "String"
    | "Number"
    | "Boolean"
    | "BigInt"
    | "Symbol"
    | "Array"
    | "Function"
    | "Promise"
    | "undefined",
  start = NOWHERE,
  end = NOWHERE,
): TSTypeKeyword {
  return { type: "TSTypeKeyword", start, end, name };
}

export function tsTypeHints(
  annotation: TypeHint | null,
  parameters: readonly TypeHint[],
  start = NOWHERE,
  end = NOWHERE,
): TSTypeHints {
  return { type: "TSTypeHints", start, end, annotation, parameters };
}
