/** A place in a text, which knows its line. */
export class Scanner {
  readonly text: string;
  position = 0;
  line = 1;
  private lineEnd: number;

  constructor(text: string) {
    this.text = text;
    this.lineEnd = this.endOfLine(0);
  }

  /** Empty at the end of the text. */
  get character(): string {
    return this.text.charAt(this.position);
  }

  /** Moves on to `end`, and returns what it passed. */
  takeTo(end: number): string {
    const taken = this.text.slice(this.position, end);
    this.moveTo(end);
    return taken;
  }

  /** Takes what a sticky pattern matches here, if it does. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) ? this.takeTo(pattern.lastIndex) : undefined;
  }

  /** Only ASCII spaces count, as any other character may be part of a name. */
  skipSpace(): void {
    let end = this.position;
    while (this.text.charCodeAt(end) <= 0x20) end++;
    this.moveTo(end);
  }

  skipLine(): void {
    this.moveTo(this.lineEnd);
  }

  private moveTo(position: number): void {
    this.position = position;
    while (this.lineEnd < position) {
      this.line++;
      this.lineEnd = this.endOfLine(this.lineEnd + 1);
    }
  }

  private endOfLine(start: number): number {
    const found = this.text.indexOf('\n', start);
    return found < 0 ? this.text.length : found;
  }
}
