import * as vscode from 'vscode';
import { isSource, type ProtocolRange, type Server, toRange } from './server';

const VIEW = 'pl0.syntaxTree';
const SELECT = 'pl0.selectSyntaxNode';
const TYPING_PAUSE_MS = 200;

/** A larger tree starts folded, and opens where the cursor goes. */
const MOST_NODES_UNFOLDED = 300;

interface Tree {
  isCut: boolean;
  nodes: { parent: number; kind: string; text: string; isError: boolean; range: ProtocolRange }[];
}

interface Node {
  /** Its path from the root, so that folding outlasts an edit. */
  id: string;
  kind: string;
  text: string;
  isError: boolean;
  range: vscode.Range;
  parent: Node | undefined;
  children: Node[];
}

/** The abstract syntax tree of the program in the editor, which follows the cursor. */
export class SyntaxTreeView implements vscode.TreeDataProvider<Node> {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;

  private readonly view = vscode.window.createTreeView(VIEW, { treeDataProvider: this, showCollapseAll: true });
  private editor: vscode.TextEditor | undefined;
  private nodes: Node[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly server: Server) {}

  register(context: vscode.ExtensionContext): void {
    context.subscriptions.push(
      this.changed,
      this.view,
      vscode.commands.registerCommand('pl0.showSyntaxTree', () => vscode.commands.executeCommand(`${VIEW}.focus`)),
      vscode.commands.registerCommand(SELECT, (node: Node) => this.selectSource(node)),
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
    return node?.children ?? this.nodes.slice(0, 1);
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
    item.command = { command: SELECT, title: 'Select in the Source', arguments: [node] };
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
    const tree = editor && (await this.server.request<Tree>('pl0/syntaxTree', editor.document.uri));
    if (editor !== this.editor) return;
    this.nodes = linked(tree?.nodes ?? [], editor?.document.uri.toString() ?? '');
    this.view.message = tree?.isCut ? 'This is the start of the tree; "pl0 ast" prints all.' : '';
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
    let node = this.nodes[0];
    for (let inner = node; inner !== undefined; inner = childAround(inner, selection)) node = inner;
    // This fails if the tree changes meanwhile, and the change then follows the cursor itself.
    if (node !== undefined) await Promise.resolve(this.view.reveal(node)).catch(() => undefined);
  }

  private selectSource({ range }: Node): void {
    if (this.editor === undefined) return;
    this.editor.selection = new vscode.Selection(range.end, range.start);
    this.editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}

/** Where two children meet, the cursor belongs to the later one. */
function childAround(node: Node, selection: vscode.Range): Node | undefined {
  return node.children.filter((child) => child.range.contains(selection)).at(-1);
}

function linked(flat: Tree['nodes'], rootId: string): Node[] {
  const nodes: Node[] = [];
  for (const { parent: index, range, ...label } of flat) {
    const parent = nodes[index];
    const id = parent === undefined ? rootId : `${parent.id}/${parent.children.length}${label.kind}`;
    const node = { ...label, id, range: toRange(range), parent, children: [] };
    parent?.children.push(node);
    nodes.push(node);
  }
  return nodes;
}
