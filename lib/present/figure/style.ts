import type { SymbolName } from '@observablehq/plot';
import type { Look } from '../../study/exhibit.js';
import { wrap } from '../text.js';

export interface Style {
  colour: string;
  symbol: SymbolName;
  dashes?: string;
  hollow?: boolean;
}

/** Okabe and Ito's palette, then Paul Tol's. No two looks share a marker, so grey print works too. */
const STYLES: Record<Look, Style> = {
  proposed: { colour: '#0072b2', symbol: 'circle' },
  baseline1: { colour: '#e69f00', symbol: 'square', dashes: '6 3' },
  baseline2: { colour: '#009e73', symbol: 'triangle', dashes: '2 2' },
  baseline3: { colour: '#cc79a7', symbol: 'diamond', dashes: '7 2 2 2' },
  baseline4: { colour: '#882255', symbol: 'square', dashes: '10 3', hollow: true },
  variant: { colour: '#56b4e9', symbol: 'circle', dashes: '4 2', hollow: true },
  variant2: { colour: '#332288', symbol: 'triangle', dashes: '8 2', hollow: true },
  variant3: { colour: '#999933', symbol: 'diamond', dashes: '3 3', hollow: true },
  improved: { colour: '#d55e00', symbol: 'star' },
  optimum: { colour: '#000000', symbol: 'times', dashes: '4 3', hollow: true },
  bound: { colour: '#666666', symbol: 'plus', dashes: '1.5 3', hollow: true },
};

export const NEUTRAL: Style = { colour: '#8c8c8c', symbol: 'circle' };

export function styleOfLook(look: Look | undefined): Style {
  return look ? STYLES[look] : NEUTRAL;
}

/** One style per name: the look it asks for if that is free, else the next free one. */
export function assignStyles(entries: readonly { name: string; look?: Look }[]): Map<string, Style> {
  const all = Object.values(STYLES);
  const free = new Set(all);
  const granted = new Map<string, Style>();
  for (const { name, look } of entries) {
    if (look && !granted.has(name) && free.delete(STYLES[look])) granted.set(name, STYLES[look]);
  }
  const spare = [...free];
  const styles = new Map<string, Style>();
  for (const { name } of entries) {
    if (styles.has(name)) continue;
    const at = styles.size;
    const recoloured = {
      ...all[at % all.length],
      colour: all[(at + 1 + Math.floor(at / all.length)) % all.length].colour,
    };
    styles.set(name, granted.get(name) ?? spare.shift() ?? recoloured);
  }
  return styles;
}

export function markerOptions(
  style: Style,
  radius = 3,
): { symbol: SymbolName; r: number; fill: string; stroke: string; strokeWidth: number } {
  const { symbol, colour, hollow } = style;
  return { symbol, r: radius, fill: hollow ? 'none' : colour, stroke: colour, strokeWidth: hollow ? 1.3 : 0.6 };
}

export const FONT_FAMILY = 'DejaVu Sans, Verdana, sans-serif';
export const FONT_PX = 12;

/** A little more than the width in DejaVu Sans, which is among the widest faces that a viewer may use. */
export function textWidthPx(text: string, fontPx = FONT_PX): number {
  let ems = 0;
  for (const character of text) {
    if (/[ijlftrI .,:;'’()[\]/-]/.test(character)) ems += 0.36;
    else if (/[mwMW%@\u2e80-\u{10ffff}]/u.test(character)) ems += 1;
    else ems += /[A-Z=+<>&×≥≤−]/.test(character) ? 0.76 : 0.63;
  }
  return ems * fontPx;
}

export function wrapToPx(text: string, widthPx: number, fontPx = FONT_PX): string[] {
  return wrap(text, widthPx, (line) => textWidthPx(line, fontPx));
}
