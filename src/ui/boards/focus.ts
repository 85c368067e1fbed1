/** Lets someone type on a board as soon as it appears, unless they are busy with another control. */
export function takeIdleFocus(board: HTMLElement | SVGElement): void {
  const { activeElement } = document;
  const byKeyboard = activeElement?.matches(':focus-visible') && !activeElement.closest('button');
  if (!byKeyboard) board.focus({ preventScroll: true });
}

/** For buttons that act on the board: a click leaves the keys with the board. */
export function refocusBoard({ detail }: MouseEvent): void {
  if (detail > 0)
    document
      .querySelector<HTMLElement>('main .board[tabindex="0"]')
      ?.focus({ preventScroll: true });
}
