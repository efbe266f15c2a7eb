import { readFile } from 'node:fs/promises';

// Both patterns match strings first, so that a comment or a comma inside a string is left alone.
const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_TRAILING_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[}\]])/g;

/** Reads a settings file, which may have comments and trailing commas. A missing or broken one has no settings. */
export async function readJsonFile(file: string): Promise<Record<string, unknown>> {
  try {
    const text = (await readFile(file, 'utf8')).trim();
    const json = text.replace(STRING_OR_COMMENT, '$1').replace(STRING_OR_TRAILING_COMMA, '$1');
    return { ...(JSON.parse(json) as object) };
  } catch {
    return {};
  }
}
