export interface Guest {
  name: string;
}

export function greet({ name }: Guest): string {
  return `Hello, ${name}!`;
}

// Nothing imports this, so it is left out of the bundle.
export function leave({ name }: Guest): string {
  return `Goodbye, ${name}.`;
}
