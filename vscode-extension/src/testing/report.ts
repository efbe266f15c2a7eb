/** A row of `pl0 test --format json`. */
export interface Result {
  name: string;
  status: 'passed' | 'failed' | 'timeout' | 'error' | 'skipped';
  message: string;
  /** The row that shows the bug which this one probably has too. */
  sameAs?: string;
  /** If this is present, the input, the outputs and the code are about it, and not about the file in `name`. */
  program?: string;
  dialect?: string;
  /** It counts from 1, in the user's file if the row is about one, and else in `program`. */
  line?: number;
  input?: string;
  expected?: string;
  actual?: string;
  log?: string;
  /** The student's listing, which is for `machine`. */
  code?: string;
  machine?: string | object;
  /** The student's .cl0 file, in base64. */
  bytecode?: string;
}

export function isBad({ status }: Result): boolean {
  return status !== 'passed' && status !== 'skipped';
}

/** Takes the report as it comes. It has an object on each line. */
export function resultReader(onResult: (result: Result) => void): (text: string) => void {
  let unfinished = '';
  return (text) => {
    for (const line of (unfinished + text).split('\n')) {
      // A row's line end comes only with the next row, which may be minutes later, so we do not wait for it.
      const result = parseRow(line);
      if (result !== undefined) onResult(result);
      unfinished = result === undefined ? line : '';
    }
  };
}

function parseRow(line: string): Result | undefined {
  const row = /^ {2}(\{[^]*\}),?\r?$/.exec(line)?.[1];
  try {
    return row === undefined ? undefined : (JSON.parse(row) as Result);
  } catch {
    // The text so far ends at a brace inside the row, and the rest is still to come.
    return undefined;
  }
}

/** Takes stderr as it comes, and passes on the lines that tell the progress, without their prefix. */
export function progressReader(onProgress: (step: string) => void): (text: string) => void {
  let unfinished = '';
  return (text) => {
    const lines = (unfinished + text).split(/\r?\n/);
    unfinished = lines.pop() ?? '';
    for (const line of lines) if (line.startsWith('pl0: ')) onProgress(line.slice('pl0: '.length));
  };
}

/** Why `pl0 test` gave up. That starts at its last line with the prefix, since the earlier ones told the progress. */
export function explanationIn(stderr: string): string {
  return stderr
    .slice(stderr.lastIndexOf('\npl0: ') + 1)
    .replace(/^pl0: /, '')
    .trimEnd();
}
