export interface Table {
  readonly text: string;
}

export function tableOf(text: string): Table {
  return { text };
}
