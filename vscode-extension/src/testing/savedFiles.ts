import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type * as vscode from 'vscode';
import { readJsonFile } from './jsonFile';
import type { Result } from './report';

/** It is hidden, so `pl0 test` does not take the programs in it for the user's own. */
export const SAVED_FOLDER = '.pl0-tests';

/** The part of a pl0.json that says which language the programs are in. */
export type CourseSettings = Record<string, unknown>;

/** The files that the panel writes for one workspace folder, so that they can be opened and debugged. */
export class SavedFiles {
  private readonly root: string;

  constructor(private readonly folder: vscode.WorkspaceFolder) {
    this.root = path.join(folder.uri.fsPath, SAVED_FOLDER);
  }

  /**
   * Saves a row's program in a folder called `name`, and returns its path. The dialect goes into a pl0.json beside it,
   * because a comment would move its lines, and the student's compiler might not take it.
   */
  saveProgram(name: string, { program, input, dialect }: Result, course: CourseSettings): string {
    const stem = path.basename(name);
    // The dialect `any` is named when the course's settings refuse the program.
    const settings = dialect === 'any' ? { dialect } : { ...course, dialect };
    this.write(name, 'pl0.json', `${JSON.stringify(settings, undefined, 2)}\n`);
    this.write(name, `${stem}.in`, input ?? '');
    return this.write(name, `${stem}.pl0`, program ?? '');
  }

  /** Saves the student's code, and returns its path. Undefined if the row has none. */
  saveCode(name: string, { code, bytecode, machine }: Result): string | undefined {
    const stem = path.basename(name);
    const place = path.join('code', name);
    if (bytecode !== undefined) return this.write(place, `${stem}.cl0`, Buffer.from(bytecode, 'base64'));
    if (code === undefined) return undefined;
    this.write(place, 'pl0.json', `${JSON.stringify({ machine }, undefined, 2)}\n`);
    return this.write(place, `${stem}.pcode`, code);
  }

  /** Deletes what `saveProgram` wrote. A file that cannot be deleted does no harm, since no test shows it. */
  remove(name: string): void {
    try {
      rmSync(path.join(this.root, name), { recursive: true, force: true });
    } catch {
      return;
    }
  }

  /** What the nearest pl0.json says about the language, which the pl0.json of a saved program would hide. */
  async courseSettings(start = this.folder.uri.fsPath): Promise<CourseSettings> {
    const file = path.join(start, 'pl0.json');
    if (!existsSync(file)) return path.dirname(start) === start ? {} : this.courseSettings(path.dirname(start));
    const { features, limits, machine } = await readJsonFile(file);
    return { features, limits, machine };
  }

  private write(place: string, name: string, content: string | Buffer): string {
    const file = path.join(this.root, place, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(path.join(this.root, '.gitignore'), '*\n');
    writeFileSync(file, content);
    return file;
  }
}
