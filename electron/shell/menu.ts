import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import { COMMAND_NAMES, COMMANDS, MENUS, type CommandName } from '../../src/contract/commands.ts';

type Item = MenuItemConstructorOptions;

const IS_MAC = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };

/** An item has one accelerator, and Zoom In's needs Shift, so hidden twins take the other keys. */
const OTHER_ZOOM_KEYS: Item[] = [
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
  { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
  { role: 'resetZoom', accelerator: 'CmdOrCtrl+num0', visible: false },
];

/** What the platform provides, after each menu's own commands. */
function standardItems(menu: (typeof MENUS)[number]): Item[] {
  const roles: Record<typeof menu, Item['role'][]> = {
    File: [IS_MAC ? 'close' : 'quit'],
    Edit: ['cut', 'copy', 'paste', 'selectAll'],
    View: [
      'resetZoom',
      'zoomIn',
      'zoomOut',
      'togglefullscreen',
      ...(app.isPackaged ? [] : ['toggleDevTools' as const]),
    ],
    Puzzle: [],
    Help: IS_MAC ? [] : ['about'],
  };
  return roles[menu].length > 0 ? [SEPARATOR, ...roles[menu].map((role) => ({ role }))] : [];
}

export function installMenu(run: (command: CommandName) => void): void {
  const itemsOf = (name: CommandName): Item[] => {
    const { label, keys, separated } = COMMANDS[name];
    // The page handles the keys, so the menu only shows them. macOS always registers what it
    // shows, and there a bare letter would fire while someone types.
    const accelerator = IS_MAC && !keys?.startsWith('CmdOrCtrl') ? undefined : keys;
    const item: Item = {
      id: name,
      label,
      accelerator,
      registerAccelerator: false,
      click: () => run(name),
    };
    return separated ? [SEPARATOR, item] : [item];
  };
  const menus = MENUS.map((menu): Item => ({
    label: menu,
    role: menu === 'Help' ? 'help' : undefined,
    submenu: [
      ...COMMAND_NAMES.filter((name) => COMMANDS[name].menu === menu).flatMap(itemsOf),
      ...standardItems(menu),
      ...(menu === 'View' ? OTHER_ZOOM_KEYS : []),
    ],
  }));
  const template: Item[] = IS_MAC
    ? [{ role: 'appMenu' }, ...menus.toSpliced(-1, 0, { role: 'windowMenu' })]
    : menus;
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
