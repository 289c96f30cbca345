package paravax.emulator.cpu;

/** The host's handler for XFC, the one way from guest code to Java. */
@FunctionalInterface
public interface Gate {
  /**
   * Carries out an XFC. The PC is just past the opcode. A {@link Fault} thrown from here is taken
   * as a fault of the XFC.
   *
   * @return false to take the usual customer-reserved instruction fault
   */
  boolean enter(Cpu cpu);

  /**
   * Carries out an XFC that concerns only this CPU's registers and memory, so that the CPU can go
   * straight on. It is tried before {@link #enter}.
   *
   * @return false, having changed nothing, if the XFC is not of that kind
   */
  default boolean enterLeaf(Cpu cpu) {
    return false;
  }
}
