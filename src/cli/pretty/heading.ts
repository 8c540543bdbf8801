import { scan } from '../../stack/syntax/scan.ts';

/** The class and message with which a stack starts. */
export function headingOf(stack: string): { name?: string; message: string } {
  const { heading } = scan(stack);
  const [whole = '', name] = /^([A-Z][\w$.]{0,99})(?: \[\w{1,100}\])?(?:: |$)/.exec(heading) ?? [];
  return { ...(name && { name }), message: heading.slice(whole.length) };
}
