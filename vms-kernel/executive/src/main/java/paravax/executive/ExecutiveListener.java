package paravax.executive;

import org.jspecify.annotations.Nullable;
import paravax.executive.process.Ast;
import paravax.executive.process.VmsProcess;
import paravax.executive.schedule.Wait;

/**
 * Hears what the executive does, as it does it; the time is {@code process.kernel().cycles()}. A
 * listener may look at anything and must change nothing. It costs the guest no cycles.
 */
public interface ExecutiveListener {
  /** The kinds of object through which one process can order its work before another's. */
  enum Channel {
    LOCK,
    FLAG,
    MAILBOX,
    WAKE
  }

  default void processCreated(VmsProcess process, @Nullable VmsProcess creator) {}

  default void processDeleted(VmsProcess process) {}

  default void imageStarted(VmsProcess process) {}

  /** The image's exit handlers have run; its memory is still there. */
  default void imageEnded(VmsProcess process, int status) {}

  /** A CPU takes up a process, or goes idle. */
  default void assigned(int cpu, @Nullable VmsProcess process) {}

  default void waiting(VmsProcess process, Wait wait) {}

  /** A wait ends; there is no waker when a timer or the host ended it. */
  default void woken(VmsProcess process, @Nullable VmsProcess waker) {}

  default void astQueued(VmsProcess process, Ast ast, @Nullable VmsProcess sender) {}

  default void astDelivered(VmsProcess process, Ast ast) {}

  default void astFinished(VmsProcess process) {}

  /**
   * An exception or LIB$SIGNAL is about to look for a handler; pc is in the instruction at fault.
   */
  default void signalled(VmsProcess process, int condition, int pc) {}

  /** A routine written in Java is about to run inside the executive, as a pure one seldom does. */
  default void called(VmsProcess process, String routine) {}

  /** A system service written in Java has given its caller a status. */
  default void returned(VmsProcess process, String service, int status) {}

  /**
   * A process gives something up: it releases or lowers a lock, sets a flag, writes to a mailbox or
   * wakes a process. Equal {@code object}s are the same thing, and their text names it.
   */
  default void released(VmsProcess process, Channel channel, Object object) {}

  /** A process gets a lock, sees a flag set, reads from a mailbox or leaves $HIBER. */
  default void acquired(VmsProcess process, Channel channel, Object object) {}

  /** A process maps pages of a global section, starting with page {@code first} of it. */
  default void sectionMapped(VmsProcess process, String name, int address, int first, int pages) {}

  /** Pages leave a process's address space. */
  default void unmapped(VmsProcess process, int address, int pages) {}
}
