package ripple.agent;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Puts the hooks of HookTable into a class. They have no branch, so the stack map frames stay right. */
final class HookWriter extends ClassVisitor implements Opcodes {
  private static final int OPERANDS = 3;
  private static final String ON = "(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;I)V";
  private static final String DIRECTORY_STREAM = "sun/nio/fs/UnixDirectoryStream";

  private final String owner;
  private final List<Hook> written = new ArrayList<>();
  private boolean hasStreamField;

  private HookWriter(ClassWriter writer, String owner) {
    super(ASM9, writer);
    this.owner = owner;
  }

  static byte[] write(String name, byte[] bytes) {
    ClassReader reader = new ClassReader(bytes);
    ClassWriter writer = new ClassWriter(reader, 0);
    HookWriter hooks = new HookWriter(writer, name);
    reader.accept(hooks, 0);
    byte[] hooked = writer.toByteArray();
    for (Hook hook : hooks.written) hook.installed = true;
    return hooked;
  }

  /** For a class that is loaded. */
  static void verify(String name) {
    for (Hook hook : HookTable.of(name)) {
      if (!hook.installed && !hook.optional) {
        Log.fail("the agent does not know this version of " + name.replace('/', '.') + "." + hook.method);
      }
    }
  }

  @Override
  public FieldVisitor visitField(int access, String name, String descriptor, String signature, Object value) {
    hasStreamField |= name.equals("ds") && descriptor.equals("L" + DIRECTORY_STREAM + ";");
    return super.visitField(access, name, descriptor, signature, value);
  }

  @Override
  public MethodVisitor visitMethod(final int access, String name, final String descriptor, String signature, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, signature, thrown);
    List<Hook> named = matching(name, descriptor);
    final List<Hook> hooks = named.isEmpty() && (access & ACC_PUBLIC) != 0 ? matching("*", descriptor) : named;
    if (hooks.isEmpty()) return next;
    return new MethodVisitor(ASM9, next) {
      @Override
      public void visitCode() {
        super.visitCode();
        for (Hook hook : hooks) {
          if (!hook.atReturn) call(mv, hook, access, descriptor);
        }
      }

      @Override
      public void visitInsn(int opcode) {
        for (Hook hook : hooks) {
          if (hook.atReturn && opcode >= IRETURN && opcode <= RETURN) call(mv, hook, access, descriptor);
        }
        super.visitInsn(opcode);
      }

      @Override
      public void visitMaxs(int stack, int locals) {
        super.visitMaxs(stack + OPERANDS + 1, locals);
      }
    };
  }

  private List<Hook> matching(String name, String descriptor) {
    List<Hook> hooks = new ArrayList<>();
    for (Hook hook : HookTable.of(owner)) {
      if (hook.method.equals(name) && descriptor.startsWith(hook.parameters)) hooks.add(hook);
    }
    return hooks;
  }

  private void call(MethodVisitor code, Hook hook, int access, String descriptor) {
    for (int at = 0; at < OPERANDS; at++) {
      push(code, at < hook.operands.length ? hook.operands[at] : null, access, descriptor);
    }
    code.visitIntInsn(BIPUSH, hook.event.ordinal());
    code.visitMethodInsn(INVOKESTATIC, "ripple/agent/Hooks", "on", ON, false);
    written.add(hook);
  }

  private void push(MethodVisitor code, String operand, int access, String descriptor) {
    if (operand == null) {
      code.visitInsn(ACONST_NULL);
    } else if (operand.endsWith(".path")) {
      // The field, because getPath may be overridden or mocked.
      push(code, operand.substring(0, operand.indexOf('.')), access, descriptor);
      code.visitFieldInsn(GETFIELD, "java/io/File", "path", "Ljava/lang/String;");
    } else if (operand.equals("this")) {
      code.visitVarInsn(ALOAD, 0);
    } else if (operand.equals("result")) {
      code.visitInsn(DUP);
    } else if (operand.equals("folder")) {
      if (!hasStreamField) throw new IllegalStateException();
      code.visitVarInsn(ALOAD, 0);
      code.visitFieldInsn(GETFIELD, owner, "ds", "L" + DIRECTORY_STREAM + ";");
      code.visitMethodInsn(INVOKEVIRTUAL, DIRECTORY_STREAM, "directory", "()Lsun/nio/fs/UnixPath;", false);
    } else {
      Type[] types = Type.getArgumentTypes(descriptor);
      int index = Integer.parseInt(operand);
      int slot = (access & ACC_STATIC) == 0 ? 1 : 0;
      for (int before = 0; before < index; before++) slot += types[before].getSize();
      code.visitVarInsn(types[index].getOpcode(ILOAD), slot);
      if (types[index].getSort() == Type.INT) {
        code.visitMethodInsn(INVOKESTATIC, "java/lang/Integer", "valueOf", "(I)Ljava/lang/Integer;", false);
      }
    }
  }
}
