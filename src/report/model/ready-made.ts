import * as files from '../../codes/system/common-files.ts';
import * as network from '../../codes/system/common-network.ts';
import { chainOf, codeOf, type Report } from './report.ts';

const TEXTS = ['title', 'explain', 'hint'] as const;

/** The outermost link that has a code: what the report is about. */
export function subjectOf(report: Report): Report | undefined {
  return chainOf(report).find(codeOf);
}

/**
 * Gives a native error such as `ENOENT` the texts that it would have had if it had been expected. A text that the chain
 * has already, a translated one perhaps, is not added.
 */
export function withReadyMadeTexts(report: Report): Report {
  const subject = subjectOf(report);
  const definitions = subject?.name === undefined ? [] : [...Object.values(files), ...Object.values(network)];
  const traits = definitions.find(({ code }) => code === subject?.code)?.traits;
  if (!traits) return report;
  const chain = chainOf(report);
  const missing = TEXTS.filter((text) => traits[text] && !chain.some((link) => link[text]));
  const texts = Object.fromEntries(missing.map((text) => [text, traits[text]]));
  const replaced = (link: Report): Report =>
    link === subject || !link.cause ? { ...link, ...texts } : { ...link, cause: replaced(link.cause) };
  return replaced(report);
}
