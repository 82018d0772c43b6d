package ripple.agent;

import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads only as many frames as the visitor wants. */
final class LazyStack extends Stack {
  /** With reflection's frames, which show that a method was not called by the code below them. */
  private final StackWalker walker = StackWalker.getInstance(StackWalker.Option.SHOW_REFLECT_FRAMES);

  @Override
  void walk(final Visitor visitor) {
    walker.walk(
        new Function<Stream<StackWalker.StackFrame>, Void>() {
          @Override
          public Void apply(Stream<StackWalker.StackFrame> stream) {
            for (Iterator<StackWalker.StackFrame> frames = stream.iterator(); frames.hasNext(); ) {
              StackWalker.StackFrame frame = frames.next();
              if (!visitor.visit(frame.getClassName(), frame.getMethodName())) break;
            }
            return null;
          }
        });
  }
}
