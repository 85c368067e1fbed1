import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 60_000,
    // Node runs the TypeScript itself. Vite's module runner would slow the engine several times.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
});
