import * as vscode from 'vscode';
import { isSource, type ProtocolRange, type Server, toRange } from './server';

/** Each has a view `pl0.NAME` and a request `pl0/NAME`. The value is the command that prints all of it. */
const STAGES = { tokens: 'pl0 tokens', syntaxTree: 'pl0 ast', symbols: 'pl0 list --symbols' };
type Stage = keyof typeof STAGES;

const TYPING_PAUSE_MS = 200;

/** A larger tree starts folded, and opens where the cursor goes. */
const MOST_NODES_UNFOLDED = 300;

interface Tree {
  isCut: boolean;
  nodes: { parent: number; kind: string; text: string; isError?: boolean; range: ProtocolRange }[];
}

interface Node {
  /** Its path from the root, so that folding outlasts an edit. */
  id: string;
  kind: string;
  text: string;
  isError?: boolean;
  range: vscode.Range;
  parent: Node | undefined;
  children: Node[];
}

export function registerStageViews(context: vscode.ExtensionContext, server: Server): void {
  for (const stage of Object.keys(STAGES) as Stage[]) new StageView(stage, server).register(context);
}

/** The tokens, the syntax tree or the symbols of the program in the editor. It follows the cursor. */
class StageView implements vscode.TreeDataProvider<Node> {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;

  private readonly view: vscode.TreeView<Node>;
  private editor: vscode.TextEditor | undefined;
  private nodes: Node[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly server: Server,
  ) {
    this.view = vscode.window.createTreeView(`pl0.${stage}`, {
      treeDataProvider: this,
      showCollapseAll: stage !== 'tokens',
    });
  }

  register(context: vscode.ExtensionContext): void {
    context.subscriptions.push(
      this.changed,
      this.view,
      vscode.commands.registerCommand(
        `pl0.show${this.stage.replace(/./, (first) => first.toUpperCase())}`,
        async () => {
          await vscode.commands.executeCommand('setContext', 'pl0.isActive', true);
          await vscode.commands.executeCommand(`pl0.${this.stage}.focus`);
        },
      ),
      vscode.commands.registerCommand(`pl0.${this.stage}.select`, (node: Node) => this.selectSource(node)),
      this.view.onDidChangeVisibility(() => this.refresh()),
      this.server.onDidAnalyse(() => this.refreshSoon()),
      vscode.window.onDidChangeActiveTextEditor(() => this.refreshSoon()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.refreshSoon()),
      vscode.window.onDidChangeTextEditorSelection(
        ({ textEditor }) => textEditor === this.editor && this.followCursor(),
      ),
    );
  }

  getChildren(node?: Node): Node[] {
    return node?.children ?? this.nodes.filter(({ parent }) => parent === undefined);
  }

  getParent(node: Node): Node | undefined {
    return node.parent;
  }

  getTreeItem(node: Node): vscode.TreeItem {
    const { None, Expanded, Collapsed } = vscode.TreeItemCollapsibleState;
    const folding = this.nodes.length <= MOST_NODES_UNFOLDED ? Expanded : Collapsed;
    const item = new vscode.TreeItem(node.kind, node.children.length === 0 ? None : folding);
    item.id = node.id;
    item.description = node.text;
    item.command = {
      command: `pl0.${this.stage}.select`,
      title: vscode.l10n.t('Select in the Source'),
      arguments: [node],
    };
    if (node.isError) item.iconPath = new vscode.ThemeIcon('error', new vscode.ThemeColor('errorForeground'));
    return item;
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.refresh(), TYPING_PAUSE_MS);
  }

  private async refresh(): Promise<void> {
    if (!this.view.visible) return;
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    const editor = [activeTextEditor, this.editor, ...visibleTextEditors].find(
      (one) => one !== undefined && isSource(one.document) && visibleTextEditors.includes(one),
    );
    this.editor = editor;
    const tree = editor && (await this.server.request<Tree>(`pl0/${this.stage}`, editor.document.uri));
    if (editor !== this.editor) return;
    this.nodes = linked(tree?.nodes ?? [], editor?.document.uri.toString() ?? '');
    this.view.message = tree?.isCut
      ? vscode.l10n.t('This is only the start; "{0}" prints all.', STAGES[this.stage])
      : '';
    this.changed.fire();
    await this.followCursor();
  }

  private async followCursor(): Promise<void> {
    const selection = this.editor?.selection;
    // A node and its only child may have the same text, and a click on the parent must stay there.
    const selected = this.view.selection[0];
    if (
      !this.view.visible ||
      selection === undefined ||
      (selected?.range.isEqual(selection) && this.nodes.includes(selected))
    )
      return;
    // The nodes come outermost first, and where two meet, the cursor belongs to the later one.
    const place = this.stage === 'symbols' ? await this.declarationAt(selection) : selection;
    const node = this.nodes.filter(({ range }) => range.contains(place)).at(-1);
    // This fails if the tree changes meanwhile, and the change then follows the cursor itself.
    if (node !== undefined) await Promise.resolve(this.view.reveal(node)).catch(() => undefined);
  }

  private async declarationAt(selection: vscode.Selection): Promise<vscode.Range> {
    const [found] = await vscode.commands.executeCommand<(vscode.Location | vscode.LocationLink)[]>(
      'vscode.executeDefinitionProvider',
      this.editor?.document.uri,
      selection.active,
    );
    return found === undefined
      ? selection
      : 'range' in found
        ? found.range
        : (found.targetSelectionRange ?? found.targetRange);
  }

  private selectSource({ range }: Node): void {
    if (this.editor === undefined) return;
    this.editor.selection = new vscode.Selection(range.end, range.start);
    this.editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}

function linked(flat: Tree['nodes'], rootId: string): Node[] {
  const nodes: Node[] = [];
  for (const { parent: index, range, ...label } of flat) {
    const parent = nodes[index];
    const id =
      parent === undefined ? `${rootId}#${nodes.length}` : `${parent.id}/${parent.children.length}${label.kind}`;
    const node = { ...label, id, range: toRange(range), parent, children: [] };
    parent?.children.push(node);
    nodes.push(node);
  }
  return nodes;
}
