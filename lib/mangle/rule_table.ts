// Which rule each kind of node goes to.
import * as b from "../ast/builders.ts";
import type * as ast from "../ast/nodes.ts";
import type { Context } from "./context.ts";
import type { Place } from "./place.ts";
import { simplifyAssignment } from "./rules/assignments.ts";
import { simplifyIf } from "./rules/branches.ts";
import { simplifyConstruction } from "./rules/built_ins.ts";
import { simplifyCall, withFlatArguments } from "./rules/calls.ts";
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
import { isAssignedTo, isLoopVariable, isTagged, useAt } from "./surroundings.ts";

/** Gives the node at `place` itself when no rule applies. The commonest types come first. */
export function simplify(place: Place, context: Context): ast.Node {
  switch (place.type) {
    case "CallExpression":
      if (isAssignedTo(place)) return place.node;
      return simplifyCall(place.hasSpread ? withFlatArguments(place.node, context) : place.node, context);
    case "ExpressionStatement":
      return simplifyExpressionStatement(place.node, context);
    case "BlockStatement": {
      const { node } = place;
      const body = simplifyStatements(node.body, place.ending, context);
      return body === node.body ? node : b.block(body, node.start, node.end);
    }
    case "VariableDeclarator":
      if (!isLoopVariable(place.outer!)) learnVariable(place.node, context);
      return place.node;
    case "VariableDeclaration":
      return simplifyDeclaration(place.node, place, context);
    case "MemberExpression":
      return simplifyMember(place.node, place, context);
    case "BinaryExpression":
      return simplifyBinary(place.node, context);
    case "AssignmentExpression":
      return simplifyAssignment(place.node, context);
    case "ReturnStatement":
      return simplifyReturn(place.node, context);
    case "IfStatement":
      return simplifyIf(place.node, context);
    case "LogicalExpression":
      return simplifyLogical(place.node, useAt(place.outer!), context);
    case "UnaryExpression":
      return simplifyUnary(place.node, context);
    case "Property":
    case "MethodDefinition":
    case "AccessorProperty":
      return simplifyKey(place.node);
    case "ConditionalExpression":
      return simplifyConditional(place.node, useAt(place.outer!), context);
    default:
      return simplifyRare(place, context);
  }
}

function simplifyRare(place: Place, context: Context): ast.Node {
  switch (place.type) {
    case "Identifier":
      return simplifyName(place.node, place, context);
    case "SequenceExpression":
      return simplifySequence(place.node, context);
    case "ObjectExpression":
      return place.hasSpread ? simplifyObject(place.node, context) : place.node;
    case "ArrayExpression": {
      const { node } = place;
      const elements = place.hasSpread ? flattenSpreads(node.elements, context) : node.elements;
      return elements === node.elements ? node : b.array(elements, node.start, node.end);
    }
    case "NewExpression":
      return simplifyConstruction(place.node, context);
    case "ChainExpression":
      return simplifyChain(place.node, context);
    case "TemplateLiteral":
      return isTagged(place) ? place.node : simplifyTemplate(place.node, context);
    case "PropertyDefinition":
      return simplifyField(simplifyKey(place.node));
    case "ClassExpression":
      return simplifyClassExpression(place.node, place, context);
    case "ClassBody":
      return simplifyClassBody(place.node, place, context);
    default:
      return simplifyRareStatement(place, context);
  }
}

function simplifyRareStatement(place: Place, context: Context): ast.Node {
  switch (place.type) {
    case "SwitchCase": {
      const { node } = place;
      const consequent = simplifyStatements(node.consequent, place.ending, context);
      return consequent === node.consequent ? node : b.switchCase(node.test, consequent, node.start, node.end);
    }
    case "SwitchStatement":
      return simplifySwitch(place.node, context);
    case "ForStatement":
      return simplifyFor(place.node, context);
    case "WhileStatement":
      return simplifyWhile(place.node);
    case "DoWhileStatement":
      return simplifyDoWhile(place.node);
    case "ForInStatement":
    case "ForOfStatement":
    case "WithStatement":
      return simplifyBody(place.node);
    case "TryStatement":
      return simplifyTry(place.node, context);
    case "StaticBlock":
      return withBody(place.node, simplifyStatements(place.node.body, null, context));
    case "Program": {
      const { body } = place.node;
      return withBody(
        place.node,
        context.isShaken ? simplifyShakenStatements(body, context) : simplifyStatements(body, null, context),
      );
    }
    default:
      return place.node;
  }
}

function withBody<List extends ast.StaticBlock | ast.Program>(node: List, body: readonly ast.Statement[]): List {
  return body === node.body ? node : { ...node, body };
}
