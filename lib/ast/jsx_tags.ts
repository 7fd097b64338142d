/** Whether a plain tag such as `<div>` or `<My-element>` stands for a string, where `<Page>` names a variable. */
export function isIntrinsicTag(name: string): boolean {
  const first = name.charCodeAt(0);
  return (first >= 97 && first <= 122) || name.includes("-");
}
