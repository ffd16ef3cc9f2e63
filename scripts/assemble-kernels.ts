import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const FOLDER = new URL('../core/sampling/kernels/', import.meta.url);

/** The bytes that kernels.wat assembles to. */
export async function assembleKernels(): Promise<Uint8Array> {
  const module = (await loadWabt()).parseWat(
    'kernels.wat',
    readFileSync(new URL('kernels.wat', FOLDER), 'utf8'),
  );
  module.validate();
  return module.toBinary({}).buffer;
}

if (import.meta.main) {
  const lines =
    Buffer.from(await assembleKernels())
      .toString('base64')
      .match(/.{1,100}/g) ?? [];
  writeFileSync(
    new URL('bytes.ts', FOLDER),
    `// Made from kernels.wat by scripts/assemble-kernels.ts. Do not edit.\nexport const KERNELS_BASE64: string = [\n${lines.map((line) => `  '${line}',\n`).join('')}].join('');\n`,
  );
}
