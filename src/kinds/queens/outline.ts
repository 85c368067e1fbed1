/** A crown, as an SVG path in a square of side 100. */
export const QUEEN_OUTLINE =
  'M28 66L20 35L37 48L50 26L63 48L80 35L72 66ZM28 70h44v7h-44Z' +
  'M15 33a5 5 0 1 1 0 .1ZM45 24a5 5 0 1 1 0 .1ZM75 33a5 5 0 1 1 0 .1Z';
