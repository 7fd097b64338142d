// Classes, and the rules that concern more than one member.
import * as b from "../../ast/builders.ts";
import type {
  ClassBody,
  ClassDeclaration,
  ClassExpression,
  ClassMember,
  ClassNode,
  Decorator,
  Expression,
  PrivateIdentifier,
} from "../../ast/nodes.ts";
import { classMember, type OpenClass } from "./members.ts";
import { decoratorList } from "./decorators.ts";
import { expressionAbove } from "../expressions/expressions.ts";
import { wantsHints, withoutNeedlessHints } from "../typescript/metadata.ts";
import { bindingName } from "../expressions/names.ts";
import { at, eat, expect, has, isFollowedBy, peek } from "../scan/cursor.ts";
import { fail } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { IDENTIFIER, POSTFIX, WORD } from "../scan/tokens.ts";
import { addItem, type Parser, type Rule, STRICT, takeItems } from "../state.ts";
import { declareTypeParameters } from "../typescript/types/hints.ts";
import { skipTypeArguments, skipTypeList } from "../typescript/types/skip.ts";

type ClassKind = "expression" | "declaration" | "default export";

export function classExpression(parser: Parser): Rule<ClassExpression> {
  return classNode(parser, "expression", b.NONE) as Rule<ClassExpression>;
}

/** `decorators` are those that stood before `export`. */
export function classDeclaration(
  parser: Parser,
  kind: "declaration" | "default export",
  decorators: readonly Decorator[],
): Rule<ClassDeclaration> {
  return classNode(parser, kind, decorators) as Rule<ClassDeclaration>;
}

export function atClass(parser: Parser): boolean {
  if (at(parser, "class") || at(parser, "@")) return true;
  return parser.isTypeScript && at(parser, "abstract") && isFollowedBy(parser, "class");
}

function* classNode(parser: Parser, kind: ClassKind, decorators: readonly Decorator[]): Rule<ClassNode> {
  const start = decorators[0]?.start ?? parser.start;
  if (at(parser, "@")) {
    if (decorators.length > 0) fail(parser, 'Decorators can stand before or after "export", but not on both sides');
    decorators = (yield decoratorList(parser)) as Decorator[];
  }
  if (kind === "expression" && decorators.length > 0 && usesExperimentalDecorators(parser)) {
    fail(decorators[0], "TypeScript's experimental decorators cannot decorate a class expression");
  }
  if (parser.isTypeScript && kind !== "expression") eat(parser, "abstract");
  expect(parser, "class");
  parser.features.add("class");
  const context = parser.context;
  parser.context |= STRICT;
  const id = kind === "declaration" || atClassName(parser) ? bindingName(parser) : null;
  const { names } = parser.types;
  if (id !== null && kind !== "expression") names?.declare(id.name, { kind: "class" });
  const outerScope = names?.open(parser.start);
  if (id !== null && kind === "expression") names?.declare(id.name, { kind: "class" });
  if (parser.isTypeScript) declareTypeParameters(parser);
  let superClass: Expression | null = null;
  if (eat(parser, "extends")) {
    superClass = expressionAbove(parser, POSTFIX, 0) ?? (yield parser.pending);
    if (parser.isTypeScript && at(parser, "<")) skipTypeArguments(parser);
  }
  if (parser.isTypeScript && eat(parser, "implements")) skipTypeList(parser);
  const open: OpenClass = {
    isDerived: superClass !== null,
    isExpression: kind === "expression",
    isDecorated: decorators.length > 0,
    hasConstructor: false,
  };
  const body = (yield classBody(parser, open)) as ClassBody;
  parser.context = context;
  names?.close(outerScope!, body.end);
  return (kind === "expression" ? b.classExpression : b.classDeclaration)(
    id,
    superClass,
    body,
    start,
    body.end,
    decorators,
  );
}

export function usesExperimentalDecorators(parser: Parser): boolean {
  return parser.isTypeScript && parser.settings.typescript.experimentalDecorators;
}

function atClassName(parser: Parser): boolean {
  if (!parser.isTypeScript || !at(parser, "implements")) return has(parser, IDENTIFIER);
  return peek(parser) === "extends" || (parser.peekedTraits & WORD) === 0;
}

function* classBody(parser: Parser, open: OpenClass): Rule<ClassBody> {
  const start = parser.start;
  expect(parser, "{");
  const base = parser.itemCount;
  while (!at(parser, "}")) {
    if (eat(parser, ";")) continue;
    const member = (yield classMember(parser, open)) as ClassMember | null;
    if (member !== null) addItem(parser, member);
  }
  next(parser);
  const members = takeItems<ClassMember>(parser, base);
  declarePrivateNames(parser, members, start);
  return b.classBody(
    wantsHints(parser) ? withoutNeedlessHints(members, open.isDecorated) : members,
    start,
    parser.previousEnd,
  );
}

/** Checks that each private name is declared once, and settles its uses inside the class. */
function declarePrivateNames(parser: Parser, members: readonly ClassMember[], bodyStart: number): void {
  let declared: Map<string, { key: PrivateIdentifier; partner: string }> | null = null;
  for (const member of members) {
    if (member.type === "StaticBlock" || member.key.type !== "PrivateIdentifier") continue;
    const key = member.key;
    const kind = member.type === "MethodDefinition" ? member.kind : "field";
    const earlier = (declared ??= new Map()).get(key.name);
    if (earlier !== undefined && earlier.partner !== `${member.static} ${kind}`) {
      fail(key, `"#${key.name}" is already declared in this class`, [
        parser.log.note(earlier.key, "It is declared here:"),
      ]);
    }
    // A getter and a setter may share a name.
    const mayPair = earlier === undefined && (kind === "get" || kind === "set");
    declared.set(key.name, { key, partner: mayPair ? `${member.static} ${kind === "get" ? "set" : "get"}` : "" });
    const uses = parser.privateUses.get(key.name) ?? [];
    while (uses.length > 0 && uses[uses.length - 1].start > bodyStart) uses.pop();
  }
}
