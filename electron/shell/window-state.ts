import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, screen, type BrowserWindow, type Size } from 'electron';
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

function storedState(): WindowState {
  try {
    return stateSchema.parse(JSON.parse(readFileSync(stateFile(), 'utf8')));
  } catch {
    return FIRST_TIME;
  }
}

/** The last size and position, brought within the nearest display, as theirs may have gone. */
export function recallWindow(): WindowState {
  const { x, y, maximised, ...size } = storedState();
  if (x === undefined || y === undefined)
    return { ...shrunkTo(screen.getPrimaryDisplay().workArea, size), maximised };
  const area = screen.getDisplayMatching({ x, y, ...size }).workArea;
  const { width, height } = shrunkTo(area, size);
  return {
    x: Math.max(area.x, Math.min(x, area.x + area.width - width)),
    y: Math.max(area.y, Math.min(y, area.y + area.height - height)),
    width,
    height,
    maximised,
  };
}

function shrunkTo(area: Size, { width, height }: Size): Size {
  return { width: Math.min(width, area.width), height: Math.min(height, area.height) };
}

export function rememberWindow(window: BrowserWindow): void {
  const state: WindowState = { ...window.getNormalBounds(), maximised: window.isMaximized() };
  try {
    writeFileSync(stateFile(), JSON.stringify(state));
  } catch {
    // Forgetting a size is no reason to keep a window from closing.
  }
}
