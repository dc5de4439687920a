/** Characters that XML forbids and terminals obey. */
const CONTROLS = /[^\P{Cc}\n\t]|\p{Cs}|[\ufffe\uffff]/gu;

export function printable(text: string): string {
  return text.replace(CONTROLS, ' ');
}

export function escapeHtml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function escapeMarkdown(text: string): string {
  return printable(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>&|$#~]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const LATEX_TEXT: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // After a line break, these would be read as its arguments.
  '[': '{[}',
  '*': '{*}',
};
const LATEX_MATHS: Record<string, string> = { '−': '-', '≤': '\\le', '≥': '\\ge', '≈': '\\approx', '∞': '\\infty' };
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );
const CAPITALS = 'ΓΔΘΛΞΠΣΦΨΩ';

/** Also spells out the symbols of our own labels, which pdfLaTeX has no letters for. */
export function escapeLatex(text: string): string {
  return Array.from(printable(text).replace(/\s+/g, ' '), (character) => {
    if ('&%$#_{}'.includes(character)) return `\\${character}`;
    if (character in LATEX_MATHS) return `$${LATEX_MATHS[character]}$`;
    if (/[\u2080-\u209c\u1d62-\u1d6a\u2c7c]/.test(character))
      return `\\textsubscript{${escapeLatex(character.normalize('NFKC'))}}`;
    if (/[\u2070-\u207f\u02b0-\u02b8\u02e1-\u02e3\u1d2c-\u1d61]/.test(character))
      return `\\textsuperscript{${escapeLatex(character.normalize('NFKC'))}}`;
    const greek = GREEK[character.toLowerCase().charCodeAt(0) - 'α'.charCodeAt(0)];
    if (CAPITALS.includes(character)) return `$\\${greek[0].toUpperCase()}${greek.slice(1)}$`;
    return /[α-ξπ-ω]/.test(character) ? `$\\${greek}$` : (LATEX_TEXT[character] ?? character);
  }).join('');
}

/** Breaks text into lines no wider than `width`, at spaces where it can. */
export function wrap(text: string, width: number, measure = (line: string): number => line.length): string[] {
  return printable(text)
    .split('\n')
    .flatMap((paragraph) => {
      const lines = [''];
      // "U = 200" and "95 %" stay on one line.
      for (const word of paragraph.trim().split(/(?<!=)\s+(?![=%])/)) {
        const joined = `${lines[lines.length - 1]} ${word}`.trimStart();
        if (measure(joined) <= width) {
          lines[lines.length - 1] = joined;
          continue;
        }
        if (lines[lines.length - 1] !== '') lines.push('');
        for (const character of word) {
          if (measure(lines[lines.length - 1] + character) > width) lines.push('');
          lines[lines.length - 1] += character;
        }
      }
      return lines;
    });
}
