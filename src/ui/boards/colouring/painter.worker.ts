// Paints a dense graph away from the page's thread: thousands of lines take far more than a frame.
import type { View } from '../../parts/camera.svelte.ts';

export interface Painting {
  width: number;
  height: number;
  pixelRatio: number;
  view: View;
  /** x and y of each vertex. */
  points: Float32Array;
  /** Both ends of each edge. */
  ends: Int32Array;
  edgeColour: string;
  /** The fill of each vertex, if the vertices are to be painted as well. */
  fills?: string[];
}

onmessage = ({ data }: MessageEvent<Painting>) => {
  const { width, height, pixelRatio, view, points, ends, edgeColour, fills } = data;
  const canvas = new OffscreenCanvas(width * pixelRatio, height * pixelRatio);
  // Asking for reads keeps the work on this thread, instead of in the way of the compositor.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  const x = (vertex: number): number => (points[2 * vertex] * view.k + view.x) * pixelRatio;
  const y = (vertex: number): number => (points[2 * vertex + 1] * view.k + view.y) * pixelRatio;

  // Lines are drawn in black and tinted afterwards: a faint colour drifts in hue as it piles up.
  context.globalAlpha = Math.min(0.6, Math.max(0.025, 6 / Math.sqrt(ends.length)));
  for (let end = 0; end < ends.length; end += 2) {
    context.beginPath();
    context.moveTo(x(ends[end]), y(ends[end]));
    context.lineTo(x(ends[end + 1]), y(ends[end + 1]));
    context.stroke();
  }

  context.globalAlpha = 1;
  context.globalCompositeOperation = 'source-in';
  context.fillStyle = edgeColour;
  context.fillRect(0, 0, canvas.width, canvas.height);

  context.globalCompositeOperation = 'source-over';
  const side = Math.max(2, Math.min(20, 30 * view.k)) * pixelRatio;
  fills?.forEach((fill, vertex) => {
    context.fillStyle = fill;
    context.fillRect(x(vertex) - side / 2, y(vertex) - side / 2, side, side);
  });
  const bitmap = canvas.transferToImageBitmap();
  postMessage(bitmap, { transfer: [bitmap] });
};
