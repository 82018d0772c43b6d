package ripple.agent;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Puts a probe at the start of each method. It adds no member, so reflection and retransformation see no change. */
final class ProbeWriter extends ClassVisitor {
  private final String owner;
  private final Set<String> tooLarge;
  private final Set<String> methods = new HashSet<>();

  private ProbeWriter(ClassWriter writer, String owner, Set<String> tooLarge) {
    super(Opcodes.ASM9, writer);
    this.owner = owner;
    this.tooLarge = tooLarge;
  }

  /** A method that has no room for a probe counts as used from now on. Null leaves the class as it is. */
  static byte[] write(String name, byte[] bytes) {
    ClassReader reader = new ClassReader(bytes);
    Set<String> tooLarge = new HashSet<>();
    while (true) {
      ClassWriter writer = new ClassWriter(reader, 0);
      ProbeWriter probes = new ProbeWriter(writer, name, tooLarge);
      reader.accept(probes, 0);
      try {
        return writer.toByteArray();
      } catch (MethodTooLargeException error) {
        String method = error.getMethodName() + error.getDescriptor();
        if (!tooLarge.add(method)) throw error;
        Log.add("method", name, method);
      } catch (ClassTooLargeException error) {
        for (String method : probes.methods) Log.add("method", name, method);
        return null;
      }
    }
  }

  @Override
  public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, signature, thrown);
    final String method = name.concat(descriptor);
    if (name.equals("$jacocoInit") || tooLarge.contains(method)) return next;
    return new MethodVisitor(Opcodes.ASM9, next) {
      @Override
      public void visitCode() {
        super.visitCode();
        methods.add(method);
        int number = Probe.numberOf(Log.use("method", owner, method));
        if (number <= Short.MAX_VALUE) super.visitIntInsn(Opcodes.SIPUSH, number);
        else super.visitLdcInsn(number);
        super.visitMethodInsn(Opcodes.INVOKESTATIC, "ripple/agent/Probe", "hit", "(I)V", false);
      }

      @Override
      public void visitMaxs(int stack, int locals) {
        super.visitMaxs(Math.max(stack, 1), locals);
      }
    };
  }
}
