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
