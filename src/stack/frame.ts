/** Whose code a frame is in: yours, a dependency's, or the engine's and its built-in modules'. */
export type FrameKind = 'app' | 'package' | 'runtime';

/**
 * One call in a stack. A key that the engine did not report is absent.
 *
 * @example
 * const [top] = parseStack(error);
 * console.log(`${top?.fn} at ${top?.file}:${top?.line}`);
 */
export interface Frame {
  /** The function's name, without `async` or `new`. */
  readonly fn?: string;
  /** The path or URL, as the engine wrote it. Absent for native code. */
  readonly file?: string;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted from 1. */
  readonly column?: number;
  readonly kind: FrameKind;
  /** The name of the dependency, such as `@scope/name`. */
  readonly package?: string;
  readonly isAsync: boolean;
  readonly isConstructor: boolean;
  /** The position inside evaluated code. `file`, `line` and `column` are then those of the call to `eval`. */
  readonly evalPosition?: { readonly line: number; readonly column?: number };
  /** Set when the stack was captured elsewhere, as a deserialised fault's was. No file is read for such a frame. */
  readonly isRemote?: true;
  /** The line of the stack that the frame was read from. */
  readonly raw: string;
}

/** A frame that is still being filled in. */
export type Draft<T = Frame> = { -readonly [Key in keyof T]: T[Key] };
