// One member of a class: its modifiers and key, then a method, a field or a static block.
import * as b from "../../ast/builders.ts";
import type {
  BlockStatement,
  ClassMember,
  Decorator,
  Expression,
  FunctionExpression,
  PrivateIdentifier,
  Statement,
  TSTypeHints,
} from "../../ast/nodes.ts";
import { usesExperimentalDecorators } from "./classes.ts";
import { decoratorList } from "./decorators.ts";
import { singleExpression } from "../expressions/expressions.ts";
import { checkAccessorParameters, functionRest, type MethodSignature } from "../functions.ts";
import { typeHints, wantsHints } from "../typescript/metadata.ts";
import { atKey, isKeyNamed, plainKey, privateName, propertyName } from "../expressions/names.ts";
import { at, eat, expect, has, missing, peek, semicolon } from "../scan/cursor.ts";
import { fail } from "../scan/errors.ts";
import { IDENTIFIER, type Token } from "../scan/tokens.ts";
import { enterFunction, leaveFunction } from "../scopes.ts";
import {
  IN_STATIC_BLOCK,
  NO_ARGUMENTS,
  OWN_THIS,
  type Parser,
  type Rule,
  SUPER_CALL,
  SUPER_PROPERTY,
} from "../state.ts";
import { block } from "../statements/statement_lists.ts";
import { annotationHint } from "../typescript/types/hints.ts";
import { skipAnnotation, skipIndexSignature } from "../typescript/types/skip.ts";

export interface OpenClass {
  readonly isDerived: boolean;
  readonly isExpression: boolean;
  readonly isDecorated: boolean;
  hasConstructor: boolean;
}

/** A member up to and including its key. */
interface MemberHead {
  readonly start: number;
  decorators: readonly Decorator[];
  key: Expression | PrivateIdentifier;
  computed: boolean;
  static: boolean;
  /** `declare` or `abstract`: it is not there at run time. */
  declare: boolean;
  async: boolean;
  generator: boolean;
  kind: "plain" | "get" | "set" | "accessor";
  hints: TSTypeHints | null;
}

const INITIALIZER_CONTEXT = OWN_THIS | SUPER_PROPERTY | NO_ARGUMENTS;

/** Gives null for a member that only describes a type. */
export function* classMember(parser: Parser, open: OpenClass): Rule<ClassMember | null> {
  const head: MemberHead = {
    start: parser.start,
    decorators: b.NONE,
    key: null!,
    computed: false,
    static: false,
    declare: false,
    async: false,
    generator: false,
    kind: "plain",
    hints: null,
  };
  if (at(parser, "@")) head.decorators = (yield decoratorList(parser)) as Decorator[];
  const word = readModifiers(parser, head);
  if (word !== null) {
    head.key = word;
  } else if (head.static && at(parser, "{")) {
    if (head.decorators.length > 0) fail(head.decorators[0], "A static block cannot have decorators");
    return yield staticBlock(parser, head.start);
  } else if (eat(parser, "[")) {
    if (parser.isTypeScript && has(parser, IDENTIFIER) && peek(parser) === ":") {
      skipIndexSignature(parser);
      if (!eat(parser, ",")) semicolon(parser);
      return null;
    }
    head.key = singleExpression(parser) ?? (yield parser.pending);
    head.computed = true;
    expect(parser, "]");
  } else {
    head.key = at(parser, "private name") ? privateName(parser) : plainKey(parser);
  }
  checkKey(parser, open, head);
  if (parser.isTypeScript && !eat(parser, "?") && !parser.newlineBefore) eat(parser, "!");

  if (head.kind !== "accessor" && (at(parser, "(") || (parser.isTypeScript && at(parser, "<")))) {
    const signature = startMethod(parser, head);
    const value = (yield functionRest(parser, {
      async: head.async,
      generator: head.generator,
      noSideEffects: false,
      start: parser.start,
      id: null,
      context: SUPER_PROPERTY | (signature.isConstructor && open.isDerived ? SUPER_CALL : 0),
      kind: "method",
      signature,
    })) as FunctionExpression | Statement;
    if (value.type === "FunctionExpression") return finishMethod(parser, open, head, signature, value);
    if (head.decorators.length > 0) fail(head.decorators[0], "A method with no body cannot have decorators");
    return null;
  }

  startField(parser, head);
  let value: Expression | null = null;
  if (eat(parser, "=")) {
    const outside = enterFunction(parser, INITIALIZER_CONTEXT);
    value = singleExpression(parser) ?? (yield parser.pending);
    leaveFunction(parser, outside);
  }
  semicolon(parser);
  return finishField(parser, head, value);
}

/** Reads the words before a key. When the last of them is itself the key, gives it. */
function readModifiers(parser: Parser, head: MemberHead): Expression | null {
  while (head.kind === "plain" && mayBeModifier(parser, head)) {
    const token = parser.token;
    const word = propertyName(parser);
    if (!isModifier(parser, token)) return word;
    if (token === "static") head.static = true;
    else if (token === "async") head.async = true;
    else if (token === "declare" || token === "abstract") head.declare = true;
    else if (token === "get" || token === "set" || token === "accessor") head.kind = token;
  }
  head.generator = head.kind === "plain" && eat(parser, "*");
  return null;
}

function mayBeModifier(parser: Parser, head: MemberHead): boolean {
  switch (parser.token) {
    case "static":
      return !head.static && !head.async;
    case "async":
    case "get":
    case "set":
    case "accessor":
      return !head.async;
    case "public":
    case "private":
    case "protected":
    case "readonly":
    case "override":
    case "declare":
    case "abstract":
      return parser.isTypeScript;
    default:
      return false;
  }
}

/** Whether the word that was just passed modifies what follows. */
function isModifier(parser: Parser, word: Token): boolean {
  if (word === "get" || word === "set") return atKey(parser);
  if (word === "static") return atKey(parser) || at(parser, "*") || at(parser, "{");
  return !parser.newlineBefore && (atKey(parser) || at(parser, "*"));
}

function checkKey(parser: Parser, open: OpenClass, head: MemberHead): void {
  const key = head.key;
  if (key.type === "PrivateIdentifier" && key.name === "constructor") {
    fail(key, 'A member cannot be named "#constructor"');
  }
  if (head.static && !head.computed && isKeyNamed(key, "prototype") && !head.declare) {
    fail(key, 'A static member cannot be named "prototype"');
  }
  if (head.decorators.length > 0 && usesExperimentalDecorators(parser)) {
    if (open.isExpression) fail(head.decorators[0], "TypeScript's experimental decorators need a class declaration");
    if (key.type === "PrivateIdentifier") {
      fail(key, "TypeScript's experimental decorators cannot decorate a private name");
    }
  }
}

function startMethod(parser: Parser, head: MemberHead): MethodSignature {
  const isConstructor = !head.static && !head.computed && isKeyNamed(head.key, "constructor");
  if (isConstructor) {
    if (head.async || head.generator || head.kind !== "plain") {
      fail(head.key, "A constructor cannot be async, a generator, a getter or a setter");
    }
    if (head.decorators.length > 0) fail(head.decorators[0], "A constructor cannot have decorators");
  }
  const parameterHints = wantsHints(parser) ? [] : null;
  return { isConstructor, classContext: parser.context, parameterHints, returnHint: null };
}

function finishMethod(
  parser: Parser,
  open: OpenClass,
  head: MemberHead,
  signature: MethodSignature,
  value: FunctionExpression,
): ClassMember {
  if (head.declare) fail(head.key, 'A method that is "abstract" or "declare" cannot have a body');
  const isAccessor = head.kind === "get" || head.kind === "set";
  const kind = isAccessor ? head.kind as "get" | "set" : signature.isConstructor ? "constructor" : "method";
  if (kind === "get" || kind === "set") checkAccessorParameters(kind, head.key, value.params);
  if (signature.isConstructor) {
    if (open.hasConstructor) fail(head.key, "A class can have only one constructor");
    open.hasConstructor = true;
  }
  if (head.key.type === "PrivateIdentifier") {
    parser.features.add(`class-private-${head.static ? "static-" : ""}${isAccessor ? "accessor" : "method"}`);
  }
  const { parameterHints, returnHint } = signature;
  if (parameterHints !== null) head.hints = typeHints(parser, returnHint, parameterHints);
  return b.methodDefinition(head.key, value, kind, head, head.start, value.end);
}

function startField(parser: Parser, head: MemberHead): void {
  if (head.async || head.generator || head.kind === "get" || head.kind === "set") missing(parser, "(");
  if (!head.computed && isKeyNamed(head.key, "constructor")) fail(head.key, 'A field cannot be named "constructor"');
  if (head.decorators.length > 0 && wantsHints(parser)) {
    head.hints = typeHints(parser, eat(parser, ":") ? annotationHint(parser) : null, b.NONE);
  } else if (parser.isTypeScript) {
    skipAnnotation(parser);
  }
}

function finishField(parser: Parser, head: MemberHead, value: Expression | null): ClassMember | null {
  if (head.declare) {
    if (head.decorators.length === 0) return null;
    if (!usesExperimentalDecorators(parser)) {
      fail(head.decorators[0], 'Only experimental decorators can decorate a "declare" or "abstract" field');
    }
    return b.propertyDefinition(head.key, null, head, head.start, parser.previousEnd);
  }
  const isPrivate = head.key.type === "PrivateIdentifier";
  parser.features.add(`class-${isPrivate ? "private-" : ""}${head.static ? "static-" : ""}field`);
  if (head.kind !== "accessor") return b.propertyDefinition(head.key, value, head, head.start, parser.previousEnd);
  parser.features.add("decorators");
  return b.accessorProperty(head.key, value, head, head.start, parser.previousEnd);
}

function* staticBlock(parser: Parser, start: number): Rule<ClassMember> {
  parser.features.add("class-static-blocks");
  const outside = enterFunction(parser, INITIALIZER_CONTEXT | IN_STATIC_BLOCK);
  const { body, end } = (yield block(parser)) as BlockStatement;
  leaveFunction(parser, outside);
  return b.staticBlock(body, start, end);
}
