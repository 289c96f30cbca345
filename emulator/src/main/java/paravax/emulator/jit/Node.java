package paravax.emulator.jit;

import paravax.emulator.isa.Instruction;

/** One instruction of a region, as compiled for one setting of the integer overflow trap. */
final class Node {
  final Instruction instruction;
  final boolean trapsOverflow;

  /** Whether it is compiled, rather than left to the interpreter. */
  boolean isCompiled;

  /** Whether the region can be entered here. */
  boolean isEntry;

  /** Whether anything but the instruction before it leads here. */
  boolean isTarget;

  int site;

  /** For a call, a JMP or a JSB, the address that it is expected to reach. */
  int target;

  /** For a call or a RET, the entry mask that it is expected to meet. */
  int mask;

  /** For a CASE, where each choice leads, and then where the rest do. */
  int[] cases = {};

  Node(Instruction instruction, boolean trapsOverflow) {
    this.instruction = instruction;
    this.trapsOverflow = trapsOverflow;
  }

  long key() {
    return key(instruction.address(), trapsOverflow);
  }

  static long key(int address, boolean trapsOverflow) {
    return Integer.toUnsignedLong(address) | (trapsOverflow ? 1L << 32 : 0);
  }
}
