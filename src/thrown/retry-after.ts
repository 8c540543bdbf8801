// Whole seconds are the standard; some servers send a fraction.
const SECONDS = /^\d{1,15}(\.\d+)?$/;
// The third of HTTP's date forms, as in `Sun Nov  6 08:49:37 1994`. It is in GMT, and does not say so.
const ASCTIME = /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]?\d \d\d:\d\d:\d\d \d{4}$/;

/** A `Retry-After` header in seconds from now, whichever of its forms it has. */
export function secondsToWait(header: unknown): number | undefined {
  if (typeof header !== 'string') return undefined;
  const text = header.trim();
  if (SECONDS.test(text)) return Number(text);
  const date = ASCTIME.test(text) ? `${text} GMT` : text;
  const time = date.endsWith(' GMT') ? Date.parse(date) : NaN;
  return Number.isNaN(time) ? undefined : Math.max(0, Math.ceil((time - Date.now()) / 1000));
}

/** Whether a value is one that `retry` can wait for: seconds, or a time. */
export function isWait(value: unknown): value is number | Date {
  return (typeof value === 'number' && value >= 0) || value instanceof Date;
}
