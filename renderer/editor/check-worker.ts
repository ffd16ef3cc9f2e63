import { z } from 'zod';
import { reviewExperiment } from './check.ts';

// The content policy forbids the code that zod would otherwise try to compile.
z.config({ jitless: true });

addEventListener('message', ({ data }: MessageEvent<string>) =>
  postMessage(reviewExperiment(JSON.parse(data))),
);
