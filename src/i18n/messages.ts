/**
 * The texts of one code in one language. What is left out or empty falls back.
 * @example
 * const notFound: Translation = { message: 'Benutzer {id} wurde nicht gefunden', title: 'Nicht gefunden' };
 */
export interface Translation {
  /** A template over the context, less its secret keys. */
  readonly message?: string;
  /** A template over the public keys. */
  readonly publicMessage?: string;
  readonly title?: string;
  /** Markdown. */
  readonly explain?: string;
  /** Markdown. */
  readonly hint?: string;
}

/**
 * Translations by locale, then by code or by the class name of a native error.
 * @example
 * const messages: Messages = { de: { NOT_FOUND: { message: 'Benutzer {id} wurde nicht gefunden' } } };
 */
export interface Messages {
  readonly [locale: string]: { readonly [code: string]: Translation };
}

export const TRANSLATED = ['message', 'publicMessage', 'title', 'explain', 'hint'] as const;
