import { defineConfig } from 'vitest/config';

const SYSTEM = 'lib/**/*.system.test.ts';
const shared = { setupFiles: ['lib/testing/setup.ts'], testTimeout: 300_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { ...shared, name: 'unit', include: ['lib/**/*.test.ts'], exclude: [SYSTEM] } },
      { test: { ...shared, name: 'system', include: [SYSTEM], testTimeout: 600_000 } },
    ],
  },
});
