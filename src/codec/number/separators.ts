/** Digit grouping and decimal commas, as people in different countries write them. */

export interface Ungrouped {
  /** With no grouping, and a full stop as the point. */
  text: string;
  /** How the separators were taken, when there were any. */
  how?: string;
  /** The same digits with the comma as the point, when that is as likely. */
  other?: string;
}

const GROUPED = /^([1-9]\d{0,2}([,.' ])\d{3}(?:\2\d{3})*|[1-9]\d?(,)(?:\d\d,)+\d{3})(?:([.,])(\d*))?$/;
const SEPARATOR_NAMES: Record<string, string> = {
  ',': 'comma',
  '.': 'full stop',
  "'": 'apostrophe',
  ' ': 'space',
};

/** Undefined when the separators follow no custom, as in `10 20 30`. */
export function ungroup(digits: string): Ungrouped | undefined {
  if (/^\d*(\.\d*)?$/.test(digits)) return { text: digits };
  const [, wholePart, western, indian, point, fraction = ''] = GROUPED.exec(digits) ?? [];
  const separator = western ?? indian;
  if (wholePart !== undefined && separator !== undefined && separator !== point) {
    const text = wholePart.replaceAll(separator, '') + (point ? `.${fraction}` : '');
    const how = `the ${SEPARATOR_NAMES[separator] ?? ''} groups thousands${point === ',' ? ' and the comma is the decimal point' : ''}`;
    return /^\d+,\d{3}$/.test(digits) ? { text, how, other: digits.replace(',', '.') } : { text, how };
  }
  if (/^\d+,\d+$/.test(digits))
    return { text: digits.replace(',', '.'), how: 'the comma is the decimal point' };
  return undefined;
}
