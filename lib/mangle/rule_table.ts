// Which rule each kind of node goes to.
import * as b from "../ast/builders.ts";
import type * as ast from "../ast/nodes.ts";
import type { Path } from "../ast/rewrite.ts";
import type { Context, Ending, Use } from "./context.ts";
import { simplifyAssignment } from "./rules/assignments.ts";
import { simplifyIf } from "./rules/branches.ts";
import { simplifyConstruction } from "./rules/built_ins.ts";
import { simplifyCall } from "./rules/calls.ts";
import { simplifyConditional } from "./rules/conditional.ts";
import { simplifyDeclaration } from "./rules/keywords.ts";
import { simplifyClassBody, simplifyClassExpression, simplifyField } from "./rules/functions.ts";
import { simplifyReturn, simplifyTry } from "./rules/jumps.ts";
import { simplifyLogical } from "./rules/logical.ts";
import { simplifyBody, simplifyDoWhile, simplifyFor, simplifyWhile } from "./rules/loops.ts";
import { flattenSpreads, simplifyChain, simplifyKey, simplifyMember, simplifyObject } from "./rules/members.ts";
import { simplifyBinary, simplifyUnary } from "./rules/operators.ts";
import { simplifyExpressionStatement, simplifyShakenStatements, simplifyStatements } from "./rules/statements.ts";
import { simplifyTemplate } from "./rules/strings.ts";
import { simplifySwitch } from "./rules/switches.ts";
import { simplifySequence } from "./rules/unused.ts";
import { learnVariable, simplifyName } from "./rules/variables.ts";
import { useAt } from "./surroundings.ts";

/** What the traversal knows about the place that it has reached. */
export interface Position {
  readonly context: Context;
  /** Whether the linker will drop the top-level statements that nothing needs. */
  readonly isShaken: boolean;
  /** By depth, for the nodes that hand them down. */
  readonly uses: Use[];
  readonly endings: Ending[];
}

/** Gives `node` itself when no rule applies. */
export function simplify(position: Position, node: ast.Node, path: Path): ast.Node {
  const { context } = position;
  switch (node.type) {
    case "Identifier":
      return simplifyName(node, path, context);
    case "MemberExpression":
      return simplifyMember(node, path, context);
    case "CallExpression":
      return simplifyCall(node, context);
    case "BinaryExpression":
      return simplifyBinary(node, context);
    case "LogicalExpression":
      return simplifyLogical(node, useAt(path, position.uses), context);
    case "ConditionalExpression":
      return simplifyConditional(node, useAt(path, position.uses), context);
    case "SequenceExpression":
      return simplifySequence(node, context);
    case "AssignmentExpression":
      return simplifyAssignment(node, context);
    case "UnaryExpression":
      return simplifyUnary(node, context);
    case "Property":
    case "MethodDefinition":
    case "AccessorProperty":
      return simplifyKey(node);
    case "PropertyDefinition":
      return simplifyField(simplifyKey(node));
    case "ObjectExpression":
      return simplifyObject(node, context);
    case "ArrayExpression": {
      const elements = flattenSpreads(node.elements, context);
      return elements === node.elements ? node : b.array(elements, node.start, node.end);
    }
    case "NewExpression":
      return simplifyConstruction(node, context);
    case "ChainExpression":
      return simplifyChain(node, context);
    case "TemplateLiteral":
      return path.key === "quasi" ? node : simplifyTemplate(node, context);
    case "ClassExpression":
      return simplifyClassExpression(node, path, context);
    case "ClassBody":
      return simplifyClassBody(node, path, context);
    default:
      return simplifyStatement(position, node, path);
  }
}

function simplifyStatement({ context, endings, isShaken }: Position, node: ast.Node, path: Path): ast.Node {
  switch (node.type) {
    case "ExpressionStatement":
      return simplifyExpressionStatement(node, context);
    case "BlockStatement":
      return withBody(node, simplifyStatements(node.body, endings[path.depth], context));
    case "VariableDeclarator":
      if (path.ancestorKey(1) !== "left") learnVariable(node, context);
      return node;
    case "VariableDeclaration":
      return simplifyDeclaration(node, path, context);
    case "IfStatement":
      return simplifyIf(node, context);
    case "ReturnStatement":
      return simplifyReturn(node, context);
    case "SwitchCase": {
      const consequent = simplifyStatements(node.consequent, endings[path.depth], context);
      return consequent === node.consequent ? node : b.switchCase(node.test, consequent, node.start, node.end);
    }
    case "SwitchStatement":
      return simplifySwitch(node, context);
    case "ForStatement":
      return simplifyFor(node, context);
    case "WhileStatement":
      return simplifyWhile(node);
    case "DoWhileStatement":
      return simplifyDoWhile(node);
    case "ForInStatement":
    case "ForOfStatement":
    case "WithStatement":
      return simplifyBody(node);
    case "TryStatement":
      return simplifyTry(node, context);
    case "StaticBlock":
      return withBody(node, simplifyStatements(node.body, null, context));
    case "Program":
      return withBody(
        node,
        isShaken ? simplifyShakenStatements(node.body, context) : simplifyStatements(node.body, null, context),
      );
    default:
      return node;
  }
}

function withBody<List extends ast.BlockStatement | ast.StaticBlock | ast.Program>(
  node: List,
  body: readonly ast.Statement[],
): List {
  return body === node.body ? node : { ...node, body };
}
