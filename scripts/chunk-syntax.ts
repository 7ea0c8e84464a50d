/** Finds a chunk's imports and exports by parsing it. Any form that the build could not rewrite is an error. */
import { parseSync, Visitor, type ESTree } from 'vite';

export interface Span {
  start: number;
  end: number;
}

/** `[a, b]` stands for `a as b`. */
export type Pair = [from: string, to: string];

export interface ChunkSyntax {
  imports: (Span & { path: string; names: Pair[] })[];
  /** Those that name a file of the build. */
  dynamicImports: (Span & { path: string })[];
  exports: (Span & { names: Pair[] })[];
  /** What could not stand inside a function, or would mean something else in another file. */
  moduleOnly: string[];
}

function pathIn({ source }: ESTree.ImportExpression): string | undefined {
  if (source.type === 'Literal' && typeof source.value === 'string') return source.value;
  if (source.type === 'TemplateLiteral' && !source.expressions.length) return source.quasis[0]!.value.cooked!;
}

export function syntaxOf(fileName: string, code: string): ChunkSyntax {
  const refuse = (what: string, { start, end }: Span): never => {
    throw new Error(`${fileName} has ${what}, which the build does not know: ${code.slice(start, end).slice(0, 80)}`);
  };
  const nameOf = (node: ESTree.ModuleExportName): string =>
    node.type === 'Identifier' ? node.name : refuse('a quoted name', node);
  const { program, errors } = parseSync(fileName, code, { sourceType: 'module' });
  if (errors.length) throw new Error(`${fileName} is not valid JavaScript: ${errors[0]!.message}`);

  const found: ChunkSyntax = { imports: [], dynamicImports: [], exports: [], moduleOnly: [] };
  new Visitor({
    ImportDeclaration(node) {
      const names = node.specifiers.map((one): Pair =>
        one.type === 'ImportSpecifier' ? [nameOf(one.imported), one.local.name] : refuse('a kind of import', node),
      );
      found.imports.push({ start: node.start, end: node.end, path: node.source.value, names });
    },
    ImportExpression(node) {
      const path = pathIn(node);
      if (!path?.startsWith('.')) refuse('an import() of no fixed file', node);
      found.dynamicImports.push({ start: node.start, end: node.end, path: path! });
    },
    ExportNamedDeclaration(node) {
      const names = node.specifiers.map((one): Pair => [nameOf(one.local), nameOf(one.exported)]);
      if (node.declaration || node.source) found.moduleOnly.push('an export that is not a list of its own names');
      else found.exports.push({ start: node.start, end: node.end, names });
    },
    ExportDefaultDeclaration: () => void found.moduleOnly.push('a default export'),
    ExportAllDeclaration: () => void found.moduleOnly.push('export *'),
    MetaProperty: ({ meta }) => void (meta.name === 'import' && found.moduleOnly.push('import.meta')),
  }).visit(program);
  return found;
}

/** Puts other text in the place of each span. */
export function replaced<Some extends Span>(
  code: string,
  spans: Some[],
  textFor: (span: Some) => string | undefined,
): string {
  return [...spans]
    .sort((a, b) => b.start - a.start)
    .reduce(
      (text, span) =>
        text.slice(0, span.start) + (textFor(span) ?? code.slice(span.start, span.end)) + text.slice(span.end),
      code,
    );
}
