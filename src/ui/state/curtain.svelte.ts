/** The first frame holds only the board, so that it is not kept waiting by all that surrounds it. */
class Curtain {
  isUp = $state(false);

  /** Resolves once it is up. A hidden page gets no frames, and does not wait for one. */
  async raise(): Promise<void> {
    if (!document.hidden) await new Promise((resolve) => requestAnimationFrame(resolve));
    await new Promise((resolve) => setTimeout(resolve));
    this.isUp = true;
  }
}

export const curtain = new Curtain();
