import type { Finding } from './build-output.js';
import { detached, readXml, type Attributes } from './xml.js';

const MOST_FINDINGS = 1000;
const LONGEST_MESSAGE = 1000;

/**
 * Reads the report of Checkstyle or PMD, or of a linter that borrows their format, as detekt and ktlint do.
 * A file of any other kind has no findings.
 */
export async function lintFindings(path: string): Promise<Finding[]> {
  const findings: Finding[] = [];
  let file = '';
  let violation: { attributes: Attributes; text: string } | undefined;
  const add = (tool: string, isError: boolean, text: string, { rule, line, column }: Attributes) => {
    if (findings.length >= (isError ? 2 : 1) * MOST_FINDINGS) return;
    findings.push({
      tool,
      severity: isError ? 'error' : 'warning',
      message: detached(`${text.trim()}${rule ? ` [${rule}]` : ''}`, LONGEST_MESSAGE),
      file,
      line: Math.max(1, parseInt(line ?? '', 10) || 1),
      ...(Number(column) >= 1 ? { column: Math.floor(Number(column)) } : {}),
    });
  };
  await readXml(path, {
    roots: ['checkstyle', 'pmd'],
    open(name, attributes) {
      const { severity, message, source = '', line, column } = attributes;
      if (name === 'file') file = detached(attributes.name ?? '');
      if (name === 'violation') violation = { attributes, text: '' };
      if (name !== 'error' || message === undefined || severity === 'ignore' || severity === 'info') return;
      const tool = source.startsWith('com.puppycrawl.') ? 'Checkstyle' : 'Lint';
      const rule = source.slice(source.lastIndexOf('.') + 1).replace(/Check$/, '');
      add(tool, severity === 'error', message, { rule, line, column });
    },
    text(text) {
      if (violation && violation.text.length < LONGEST_MESSAGE) violation.text += text;
    },
    close(name) {
      if (name !== 'violation' || !violation) return;
      const { rule, beginline, begincolumn } = violation.attributes;
      add('PMD', true, violation.text, { rule, line: beginline, column: begincolumn });
      violation = undefined;
    },
  });
  return findings;
}
