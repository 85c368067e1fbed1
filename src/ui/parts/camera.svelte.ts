import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { hasModifier, keyOf } from '../state/keys.ts';

/** From a drawing's coordinates to the screen's: scale by `k`, then move by `x` and `y`. */
export interface View {
  readonly k: number;
  readonly x: number;
  readonly y: number;
}

/** Pan and zoom by pointer, wheel or touch. Elements marked `data-grab` keep their own drags. */
export class Camera {
  view = $state.raw<View>(zoomIdentity);
  /** Whether someone has moved it since it was last set. */
  moved = $state(false);
  private element?: Element;
  private readonly behaviour = zoom<Element, unknown>()
    .clickDistance(4)
    .filter(
      (event: MouseEvent) =>
        event.type === 'wheel' ||
        (!event.button && !(event.target as Element).closest('[data-grab]')),
    )
    .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<Element, unknown>) => {
      this.view = transform;
      if (sourceEvent) this.moved = true;
    });

  constructor(scaleExtent: [number, number] = [1e-4, 8]) {
    this.behaviour.scaleExtent(scaleExtent);
  }

  readonly attach = (element: Element): void => {
    this.element = element;
    select(element).call(this.behaviour).on('dblclick.zoom', null);
  };

  set({ k, x, y }: View): void {
    if (this.element)
      select(this.element).call(this.behaviour.transform, zoomIdentity.translate(x, y).scale(k));
  }

  zoomBy(factor: number): void {
    if (this.element) select(this.element).call(this.behaviour.scaleBy, factor);
    this.moved = true;
  }

  /** Pans just enough to bring a point of the screen inside the margins. */
  reveal({ x, y }: { x: number; y: number }, margin = 40): void {
    const { clientWidth = 0, clientHeight = 0 } = this.element ?? {};
    const shift = (at: number, size: number): number =>
      Math.max(margin, Math.min(size - margin, at)) - at;
    const [across, down] = [shift(x, clientWidth), shift(y, clientHeight)];
    if (across === 0 && down === 0) return;
    this.set({ k: this.view.k, x: this.view.x + across, y: this.view.y + down });
    this.moved = true;
  }

  /** The keys that every zoomable view shares. Returns whether it used this one. */
  handleKey(event: KeyboardEvent): boolean {
    if (hasModifier(event)) return false;
    const key = keyOf(event);
    if (key === '+' || key === '=') this.zoomBy(1.4);
    else if (key === '-') this.zoomBy(1 / 1.4);
    else if (key === 'f') this.moved = false;
    else return false;
    return true;
  }
}
