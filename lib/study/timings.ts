import { z } from 'zod';

export const TIMINGS_VERSION = 1;

/** The file of one benchmark. Run times are the only results that depend on a clock, so they are kept apart. */
export const timingsSchema = z.object({
  version: z.literal(TIMINGS_VERSION),
  benchmark: z.string(),
  /** The processor and the Node version. */
  machine: z.string(),
  seed: z.number(),
  /** The parameters that differ from the defaults in all cases. */
  set: z.record(z.string(), z.union([z.number(), z.string()])),
  cases: z
    .array(
      z.object({
        name: z.string(),
        at: z.record(z.string(), z.union([z.number(), z.string()])),
        /** Process CPU time, one entry per trial. All cases see the same trials. */
        cpuMs: z.array(z.number().nonnegative()).min(1),
      }),
    )
    .min(1),
});

export type Timings = z.infer<typeof timingsSchema>;
