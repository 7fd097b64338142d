// A function's signature: the hooks that it calls, in order. React keeps a component's state while that stays the same.
import type { CallExpression, Expression, Node } from "../../ast/nodes.ts";
import type { SymbolTable } from "../../scopes/symbols.ts";

export interface Signature {
  /** One for each call of a hook. */
  readonly calls: string[];
  /** The hooks that are not React's own, whose signatures count too. */
  readonly customHooks: Expression[];
  /** Whether a custom hook cannot be named from outside the function, so that the state must go at each edit. */
  alwaysResets: boolean;
}

const BUILT_IN_HOOKS: ReadonlySet<string> = new Set(
  ("useActionState useCallback useContext useDebugValue useDeferredValue useEffect useEffectEvent useFormState " +
    "useFormStatus useId useImperativeHandle useInsertionEffect useLayoutEffect useMemo useOptimistic useReducer " +
    "useRef useState useSyncExternalStore useTransition").split(" "),
);

/** Which argument is the first state. Whoever edits it wants to see it. */
const FIRST_STATES: ReadonlyMap<string, number> = new Map([["useState", 0], ["useReducer", 1]]);

/** The name of the hook that is called, or null. */
export function hookNameOf({ callee }: CallExpression): string | null {
  const named = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
  return named.type === "Identifier" && /^use[A-Z\d]/.test(named.name) ? named.name : null;
}

function isVisibleOutside(callee: Node, owner: Node, table: SymbolTable): boolean {
  const root = callee.type === "MemberExpression" ? callee.object : callee;
  if (root.type !== "Identifier") return false;
  const { start, scope } = table.info(root);
  return scope === 0 || start < owner.start || start >= owner.end;
}

export interface HookCall {
  readonly call: CallExpression;
  readonly parent: Node | null;
  /** The function that makes the call. */
  readonly owner: Node;
}

export function addHook(signature: Signature, { call, parent, owner }: HookCall, table: SymbolTable, text: string) {
  const name = hookNameOf(call)!;
  const sourceOf = (node: Node | undefined): string => node === undefined ? "" : text.slice(node.start, node.end);
  const target = parent?.type === "VariableDeclarator" ? parent.id : undefined;
  signature.calls.push(`${name}{${sourceOf(target)}}(${sourceOf(call.arguments[FIRST_STATES.get(name) ?? -1])})`);
  if (BUILT_IN_HOOKS.has(name)) return;
  if (isVisibleOutside(call.callee, owner, table)) signature.customHooks.push(call.callee as Expression);
  else signature.alwaysResets = true;
}
