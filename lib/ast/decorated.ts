import type { ClassMember, ClassNode, Parameter, StaticBlock } from "./nodes.ts";

function hasDecorators(parameter: Parameter): boolean {
  return parameter.type === "TSParameterProperty" && parameter.decorators.length > 0;
}

/** Whether decorators stand on a member or its parameters. Those of a class count for its constructor. */
export function isDecorated(member: Exclude<ClassMember, StaticBlock>, owner: ClassNode): boolean {
  if (member.decorators.length > 0) return true;
  if (member.type !== "MethodDefinition") return false;
  return (member.kind === "constructor" && owner.decorators.length > 0) || member.value.params.some(hasDecorators);
}
