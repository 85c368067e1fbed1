/** Some of a graph's vertices, in no order. Each is added or removed in constant time. */
export class VertexList {
  /** Only the first `size` count. */
  readonly members: Int32Array;
  size = 0;
  private readonly places: Int32Array;

  constructor(vertexCount: number) {
    this.members = new Int32Array(vertexCount);
    this.places = new Int32Array(vertexCount);
  }

  /** `vertex` must not be in the list. */
  add(vertex: number): void {
    this.places[vertex] = this.size;
    this.members[this.size++] = vertex;
  }

  /** `vertex` must be in the list. */
  remove(vertex: number): void {
    const last = this.members[--this.size];
    this.places[last] = this.places[vertex];
    this.members[this.places[last]] = last;
  }
}
