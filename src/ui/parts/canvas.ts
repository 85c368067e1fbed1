/** Clears a canvas at the screen's resolution, to be drawn on in CSS pixels. */
export function freshContext(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D {
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const context = canvas.getContext('2d')!;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.font = "11px 'Inter Variable', sans-serif";
  context.textBaseline = 'middle';
  context.textAlign = 'center';
  return context;
}
