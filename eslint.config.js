import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'vue/no-v-html': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: [
      'core/{random,simulation,tracking}/**',
      'core/sampling/{kernels/*.ts,polytope/*.ts,*/draw.ts,*/point.ts,constraints/{envelope,pace,walk}.ts,ball/directions.ts,ellipsoid-point.ts}',
    ],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['exp', 'log', 'log1p', 'pow', 'sin', 'cos', 'hypot'].map((property) => ({
          object: 'Math',
          property,
          message: 'It differs between engines; use core/portable-math.ts.',
        })),
      ],
    },
  },
  {
    files: ['renderer/**/*.vue'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ group: ['**/service/**'], allowTypeImports: true }] },
      ],
    },
  },
  {
    files: ['**/*.ts', '**/*.vue'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
);
