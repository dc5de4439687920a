/** A time as text spells it, in seconds. A reading is NaN where the calendar has no such day. */
export interface SpelledTime {
  dayFirstS: number;
  /** Differs from `dayFirstS` only for dates like 01/02/2026. */
  monthFirstS: number;
  hasDate: boolean;
  hasZone: boolean;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const CLOCK = /(?:^|,? |t|_|:)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?(?: ?([ap])\.?m\.?)?/;
const ZONE = /^ ?(z|utc|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?)?(?: \(.*\)| utc)?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)[t _]?(\d\d)(\d\d)(\d\d)(?=$|[.z+-])/;
/** 26/Jan/2026:15:57:02 of web servers, whose year would pass for an hour. */
const YEAR_THEN_COLON = /(\/\d{4}):/;

function midnightS(year: string, month: number, day: string): number {
  const fullYear = year.length === 2 ? Number(year) + (Number(year) < 70 ? 2000 : 1900) : Number(year);
  const date = new Date(Date.UTC(fullYear, month - 1, Number(day)));
  const exists = date.getUTCFullYear() === fullYear && date.getUTCMonth() === month - 1;
  return exists && day.length <= 2 ? date.getTime() / 1000 : NaN;
}

function monthOf(word: string): number {
  if (/^\d+$/.test(word)) return Number(word);
  return word.length < 3 ? NaN : MONTHS.findIndex((month) => month.startsWith(word)) + 1;
}

/** The day-first and the month-first reading. */
function readDate(text: string): [number, number] {
  const parts = text.replace(/(\d)(st|nd|rd|th)\b/, '$1').match(/[^-/., ]+/g) ?? [];
  const [first, second, third] = parts;
  const twice = (timeS: number): [number, number] => [timeS, timeS];
  if (first === undefined || parts.length !== 3) return twice(NaN);
  if (/^\d{4}$/.test(first)) return twice(midnightS(first, monthOf(second), third));
  if (/^\D/.test(first)) return twice(midnightS(third, monthOf(first), second));
  const dayFirstS = midnightS(third, monthOf(second), first);
  // Where dates are written with dots, the day comes first.
  if (/^\D/.test(second) || text.includes('.')) return twice(dayFirstS);
  return [dayFirstS, midnightS(third, monthOf(first), second)];
}

/** Reads a date, a time of day or both. Without a zone it is taken as UTC. Undefined if the text is none of these. */
export function parseTime(cell: string): SpelledTime | undefined {
  if (cell.length > 100) return undefined;
  const text = cell
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(WEEKDAY, '')
    .replace(COMPACT, '$1-$2-$3 $4:$5:$6')
    .replace(YEAR_THEN_COLON, '$1 ')
    .replace(' at ', ' ');
  const clock = CLOCK.exec(text);
  const [, hours = '0', minutes = '0', seconds = '0', half] = clock ?? [];
  const date = clock ? text.slice(0, clock.index) : text;
  const zone = ZONE.exec(clock ? text.slice(clock.index + clock[0].length) : '');
  const [hour, minute, second] = [hours, minutes, seconds.replace(',', '.')].map(Number);
  if (!zone || minute > 59 || second >= 61 || hour > (half ? 12 : date ? 24 : 99)) return undefined;
  const [, zoneName, sign, zoneHours = 0, zoneMinutes = 0] = zone;
  const offsetS = (sign === '-' ? -1 : 1) * (3600 * Number(zoneHours) + 60 * Number(zoneMinutes));
  const clockS = 3600 * (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) + 60 * minute + second - offsetS;
  const [dayFirstS, monthFirstS] = (clock && !date ? [0, 0] : readDate(date)).map((dayS) => dayS + clockS);
  if (Number.isNaN(dayFirstS) && Number.isNaN(monthFirstS)) return undefined;
  return { dayFirstS, monthFirstS, hasDate: date !== '', hasZone: Boolean(zoneName ?? sign) };
}
