// How a problem's `type` and `title` are chosen. Each needs no more than a definition supplies.

import type { Traits } from '../../fault/fault.ts';
import { STATUS_TITLES } from './titles.ts';

export const MEDIA_TYPE = 'application/problem+json';

/** The type of a problem that says no more than its status does. */
export const BLANK = 'about:blank';

/** Text as one part of a URI. `encodeURIComponent` alone throws on half a surrogate pair. */
export function uriPart(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
}

/** The reason phrase of a 4xx or 5xx. */
export function statusTitle(status: number): string {
  return STATUS_TITLES[status] ?? (status < 500 ? 'Client Error' : 'Server Error');
}

/** The code of a failure about which only its status is known: the one that `faultline/codes/http` has for it. */
export function statusCode(status: number): string {
  return STATUS_TITLES[status]?.replace("'", '').replaceAll(' ', '_').toUpperCase() ?? `HTTP_${status}`;
}

export function problemType(code: string, traits: Traits, typeBase?: string): string {
  return traits.docs || (typeBase && code !== 'UNEXPECTED' ? typeBase + uriPart(code) : BLANK);
}

/** RFC 9457 asks that the title of `about:blank` be the reason phrase. */
export function problemTitle(type: string, traits: Traits): string {
  return (type !== BLANK && traits.title) || statusTitle(traits.status ?? 500);
}
