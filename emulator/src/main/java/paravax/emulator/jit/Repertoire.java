package paravax.emulator.jit;

import paravax.emulator.cpu.Cpu;
import paravax.emulator.isa.Access;
import paravax.emulator.isa.Instruction;
import paravax.emulator.isa.Mode;
import paravax.emulator.isa.Operation;
import paravax.emulator.isa.Specifier;

/**
 * Which instructions are compiled in line. For the rest a region hands over to the interpreter,
 * whose work in a translation, decimal, queue or privileged instruction far outweighs the handover.
 */
final class Repertoire {
  private Repertoire() {}

  static boolean includes(Instruction instruction) {
    if (!instruction.isWellFormed()) return false;
    int memoryWrites = 0;
    for (Specifier specifier : instruction.specifiers()) {
      boolean inRegister = specifier.mode() == Mode.REGISTER;
      if (specifier.type().size() > 8) return false;
      if (specifier.access() == Access.FIELD && inRegister && specifier.register() == Cpu.SP) {
        return false;
      }
      if (specifier.access() == Access.WRITE && !inRegister) memoryWrites++;
    }
    return switch (instruction.opcode().operation()) {
      case MOV, MOVZ, PUSH, CLR, CVT, CVTR, CMP, TST, BIT, BIS, BIC, XOR, MCOM, ASHL, ASHQ, ROTL ->
          true;
      case ADD, SUB, MUL, DIV, MNEG, INC, DEC, ADWC, SBWC, EMUL, INDEX, NOP -> true;
      case EXTV, EXTZV, INSV, CMPV, CMPZV, FFS, FFC, BB -> true;
      case BR, BCOND, BLBS, BLBC, ACB, AOBLSS, AOBLEQ, SOBGEQ, SOBGTR, JMP -> true;
      case BSB, JSB, RSB, CALLG, CALLS, RET -> true;
      case EDIV -> memoryWrites < 2;
      case CASE -> instruction.last().isConstant();
      case PUSHR, POPR ->
          instruction.last().isConstant() && (instruction.last().constant() & (1 << Cpu.SP)) == 0;
      default -> isString(instruction.opcode().operation());
    };
  }

  /** These are compiled for short strings, and are interpreted for the rest. */
  static boolean isString(Operation operation) {
    return switch (operation) {
      case MOVC3, MOVC5, CMPC3, CMPC5, LOCC, SKPC -> true;
      default -> false;
    };
  }
}
