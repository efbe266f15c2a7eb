/** The part of a line that a wrong encoding garbled, and what it should be. */
interface Damage {
  line: string;
  garbled: string;
  right: string;
}

/**
 * Puts the right characters back into a text that was misread and then edited.
 *
 * @param garbled the file as it was misread
 * @param right the same file in its own encoding
 */
export function ungarbled(edited: string, garbled: string, right: string): string {
  const rightLines = right.split(/\r\n?|\n/);
  const unused = garbled
    .split(/\r\n?|\n/)
    .flatMap((line, index) => (line === rightLines[index] ? [] : [damage(line, rightLines[index] ?? line)]));
  const all = [...unused];
  const lines = edited.split('\n');
  const mended = new Map<number, string>();
  // Two comments can be garbled alike, so unchanged lines choose first, and each damage in order.
  const tests = [
    (line: string) => unused.find((each) => each.line === line.trim()),
    (line: string) => longestIn(line, unused) ?? longestIn(line, all),
  ];
  for (const find of tests) {
    for (const [index, line] of lines.entries()) {
      const found = mended.has(index) || !/[^\0-~]/.test(line) ? undefined : find(line);
      if (found === undefined) continue;
      mended.set(
        index,
        line.replace(found.garbled, () => found.right),
      );
      if (unused.includes(found)) unused.splice(unused.indexOf(found), 1);
    }
  }
  return lines.map((line, index) => mended.get(index) ?? line).join('\n');
}

function longestIn(line: string, damages: Damage[]): Damage | undefined {
  return damages.filter((each) => line.includes(each.garbled)).sort((a, b) => b.garbled.length - a.garbled.length)[0];
}

function damage(garbled: string, right: string): Damage {
  const shorter = Math.min(garbled.length, right.length);
  let start = 0;
  while (start < shorter && garbled[start] === right[start]) start++;
  let end = 0;
  while (end < shorter - start && garbled.at(-1 - end) === right.at(-1 - end)) end++;
  return {
    line: garbled.trim(),
    garbled: garbled.slice(start, garbled.length - end),
    right: right.slice(start, right.length - end),
  };
}
