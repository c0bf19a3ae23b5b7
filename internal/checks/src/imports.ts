import ts from "typescript";

/** One module named by another. */
export interface Import {
  readonly specifier: string;
  /** Whether it leaves nothing behind in the compiled code. */
  readonly typeOnly: boolean;
}

/** Whether a source file holds nothing but `export ... from`. */
export function onlyReExports(path: string, text: string): boolean {
  const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  return statements.every((statement) => ts.isExportDeclaration(statement) && statement.moduleSpecifier);
}

/** Every import, re-export, `import()`, `require()` and `/// <reference types>` in a source file. */
export function importsOf(path: string, text: string): Import[] {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const found = file.typeReferenceDirectives.map(({ fileName }) => ({
    specifier: `@types/${fileName}`,
    typeOnly: true,
  }));
  const add = (name: ts.Node | undefined, typeOnly: boolean): void => {
    if (name && ts.isStringLiteralLike(name)) found.push({ specifier: name.text, typeOnly });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node)) add(node.moduleSpecifier, node.importClause?.isTypeOnly ?? false);
    if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, node.isTypeOnly);
    if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) add(node.argument.literal, true);
    if (ts.isCallExpression(node) && /^(import|require)$/.test(node.expression.getText(file))) {
      add(node.arguments[0], false);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}
