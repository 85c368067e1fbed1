import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, screen, type BrowserWindow } from 'electron';
import { z } from 'zod';

const stateSchema = z.object({
  x: z.int().optional(),
  y: z.int().optional(),
  width: z.int().positive(),
  height: z.int().positive(),
  maximised: z.boolean(),
});

type WindowState = z.infer<typeof stateSchema>;

const FIRST_TIME: WindowState = { width: 1360, height: 860, maximised: false };

function stateFile(): string {
  return join(app.getPath('userData'), 'window.json');
}

/** The last size, and the last position unless that was on a display that has since gone. */
export function recallWindow(): WindowState {
  try {
    const {
      x = 0,
      y = 0,
      ...size
    } = stateSchema.parse(JSON.parse(readFileSync(stateFile(), 'utf8')));
    const area = screen.getDisplayMatching({
      x,
      y,
      width: size.width,
      height: size.height,
    }).workArea;
    const visible =
      x < area.x + area.width && x + size.width > area.x && y >= area.y && y < area.y + area.height;
    return visible ? { ...size, x, y } : size;
  } catch {
    return FIRST_TIME;
  }
}

export function rememberWindow(window: BrowserWindow): void {
  const state: WindowState = { ...window.getNormalBounds(), maximised: window.isMaximized() };
  try {
    writeFileSync(stateFile(), JSON.stringify(state));
  } catch {
    // Forgetting a size is no reason to keep a window from closing.
  }
}
