/** Makes text safe for a notification, which turns `[label](command:…)` into a link and has no escapes. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** Fits text on one line of at most `limit` characters, with its control characters made visible. */
export function oneLine(text: string, limit: number): string {
  const characters = Array.from(text.slice(0, 2 * limit + 1));
  const kept = characters.length > limit ? [...characters.slice(0, limit - 1), '…'] : characters;
  return kept
    .join('')
    .replace(/\r\n|[\r\n\u2028\u2029]/g, '↵')
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, (control) => (control === '\t' ? ' ' : '\ufffd'));
}

/** Makes text fit for a decoration. That is a CSS string, which a control character ends and whose spaces collapse. */
export function asLabel(text: string): string {
  return `\u202f${oneLine(text, 120).replaceAll(' ', '\u00a0')}\u202f`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
