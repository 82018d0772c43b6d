import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import javax.lang.model.element.Modifier;
import javax.tools.*;

/**
 * For each method and constructor with a body in the files that a list names, prints the file, the byte
 * offset at which a statement can go first, the name, the offset of the declaration, and whether it can use only static
 * fields. Latin-1 makes characters and bytes the same.
 */
class Methods {
  public static void main(String[] arguments) throws Exception {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    var problems = new DiagnosticCollector<JavaFileObject>();
    var manager = compiler.getStandardFileManager(null, null, StandardCharsets.ISO_8859_1);
    var files = manager.getJavaFileObjectsFromStrings(Files.readAllLines(Path.of(arguments[0])));
    var task = (JavacTask) compiler.getTask(null, manager, problems, List.of("-proc:none"), null, files);
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    for (CompilationUnitTree unit : task.parse()) {
      new TreePathScanner<Void, Void>() {
        @Override
        public Void visitMethod(MethodTree method, Void unused) {
          BlockTree body = method.getBody();
          if (body != null) {
            long at = delegates(body)
                ? positions.getEndPosition(unit, body.getStatements().get(0))
                : positions.getStartPosition(unit, body) + 1;
            boolean isStatic = method.getModifiers().getFlags().contains(Modifier.STATIC)
                || getCurrentPath().getParentPath().getLeaf().getKind() == Tree.Kind.RECORD;
            System.out.println(unit.getSourceFile().getName() + "\t" + at + "\t" + method.getName()
                + "\t" + positions.getStartPosition(unit, method) + "\t" + isStatic);
          }
          return super.visitMethod(method, unused);
        }
      }.scan(unit, null);
    }
    for (var problem : problems.getDiagnostics()) {
      if (problem.getKind() == Diagnostic.Kind.ERROR) throw new IllegalArgumentException(problem.toString());
    }
  }

  /** Nothing may come before a call to another constructor. */
  private static boolean delegates(BlockTree body) {
    return !body.getStatements().isEmpty()
        && body.getStatements().get(0) instanceof ExpressionStatementTree statement
        && statement.getExpression() instanceof MethodInvocationTree call
        && call.getMethodSelect().toString().matches("(.*\\.)?(this|super)");
  }
}
