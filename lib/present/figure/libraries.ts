import { createRequire } from 'node:module';
import type * as PlotModule from '@observablehq/plot';

/** Showing a result is synchronous, and start-up must not pay for Plot, so heavy packages come in by `require`. */
export const lazily = createRequire(import.meta.url);

export type PlotLibrary = typeof PlotModule;

export function loadPlot(): PlotLibrary {
  return lazily('@observablehq/plot') as PlotLibrary;
}

let document: Document | undefined;

export function svgDocument(): Document {
  document ??= (lazily('linkedom') as typeof import('linkedom')).parseHTML('<html></html>').document;
  return document;
}
