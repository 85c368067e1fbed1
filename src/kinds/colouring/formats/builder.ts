import { enforce, LIMITS } from '../../../base/limits.ts';
import { count, quoted } from '../../../base/words.ts';
import { readingOf, type Reading } from '../../../files/format.ts';
import { atLine } from '../../../files/lines.ts';
import { blankColouring, edgeKey, type Colouring } from '../puzzle.ts';

/** Collects a graph as a file names it: within the limits, each edge once, and no loops. */
export class GraphBuilder {
  readonly graph = blankColouring();
  readonly warnings: string[] = [];
  private readonly indices = new Map<string, number>();
  private readonly edgeKeys = new Set<number>();
  private loops = 0;
  private firstLoop = '';

  /** The index of the vertex called `name`, which is added if it is new. */
  vertex(name: string): number {
    const known = this.indices.get(name);
    if (known !== undefined) return known;
    enforce(this.indices.size + 1, LIMITS.vertices, 'vertices');
    this.indices.set(name, this.indices.size);
    return this.graph.vertices.push({ name }) - 1;
  }

  edge(a: number, b: number, line?: number): void {
    if (a === b) {
      const loop = `${quoted(this.graph.vertices[a].name)} is joined to itself.`;
      if (this.loops++ === 0) this.firstLoop = line === undefined ? loop : atLine(line, loop);
    } else if (this.edgeKeys.size < this.edgeKeys.add(edgeKey(a, b)).size) {
      enforce(this.edgeKeys.size, LIMITS.edges, 'edges');
      this.graph.edges.push([a, b]);
    }
  }

  /** Shows vertices under their labels instead of their identifiers, if that keeps them distinct. */
  useLabels(labels: ReadonlyMap<number, string>): void {
    const names = this.graph.vertices.map(
      ({ name }, index) => labels.get(index)?.replace(/\s+/g, ' ').trim() || name,
    );
    if (new Set(names).size < names.length) return;
    this.graph.vertices.forEach((vertex, index) => (vertex.name = names[index]));
  }

  reading(name?: string): Reading<Colouring> {
    if (this.loops > 0) {
      this.warnings.push(
        `${this.firstLoop} Left out ${count(this.loops, 'loop')}, which no colouring could satisfy.`,
      );
    }
    this.warnOfLookalikes();
    return readingOf(this.graph, name, this.warnings);
  }

  /** “Maths” and “maths.” are kept apart, as written, but are probably a slip. */
  private warnOfLookalikes(): void {
    const seen = new Map<string, string>();
    for (const { name } of this.graph.vertices) {
      const plain = name
        .normalize('NFKC')
        .toLowerCase()
        .replace(/\s+|\.$/g, '');
      const twin = plain.length > 2 ? seen.get(plain) : undefined;
      if (twin)
        return void this.warnings.push(
          `${quoted(twin)} and ${quoted(name)} look alike, but were read as two vertices.`,
        );
      seen.set(plain, name);
    }
  }
}
