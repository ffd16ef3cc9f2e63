import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Many tests wait for processes of their own, so no core is kept free.
    maxWorkers: '100%',
    // Time-outs only catch hangs; speed is measured by `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Node strips the types itself, so hot loops run as they do in the product.
    experimental: { viteModuleRunner: false },
  },
});
