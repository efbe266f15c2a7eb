/** Java's name and VS Code's, where they differ by more than case and hyphens. */
const IRREGULAR = [
  ['windows-31j', 'shiftjis'],
  ['x-windows-949', 'euckr'],
  ['x-windows-950', 'cp950'],
  ['Big5', 'cp950'],
  ['x-windows-874', 'windows874'],
  ['Big5-HKSCS', 'big5hkscs'],
  ['KOI8-R', 'koi8r'],
  ['KOI8-U', 'koi8u'],
  ['EUC-JP', 'eucjp'],
  ['IBM866', 'cp866'],
  ['IBM437', 'cp437'],
  ['IBM850', 'cp850'],
] as const;

export function editorEncoding(javaName: string): string {
  return IRREGULAR.find(([java]) => java === javaName)?.[1] ?? javaName.toLowerCase().replaceAll(/[-_]/g, '');
}

/** Undefined for Unicode, which the tools recognise anyway, and for what Java may not know. */
export function javaEncoding(editorName: string): string | undefined {
  const regular = /^(windows|iso8859|gb)/.test(editorName)
    ? editorName.replace('windows', 'windows-').replace('iso8859', 'ISO-8859-')
    : undefined;
  return IRREGULAR.find(([, editor]) => editor === editorName)?.[0] ?? regular;
}
