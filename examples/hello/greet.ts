export enum Tone {
  Calm,
  Loud,
}

export function greet(name: string, tone: Tone): string {
  return `Hello, ${name}${tone === Tone.Loud ? "!" : "."}`;
}

// Nothing imports this, so it is left out of the bundle.
export function leave(name: string): string {
  return `Goodbye, ${name}.`;
}
