package paravax.emulator.cpu;

import paravax.emulator.isa.Opcode;
import paravax.emulator.isa.Operation;
import paravax.emulator.isa.Psl;
import paravax.emulator.number.Integers;

/** Branches, loops and CASE. */
final class Branches {
  private Branches() {}

  /** For a branch on the condition codes, one bit for each value of them on which it is taken. */
  static int condition(Opcode opcode) {
    int taken = 0;
    for (int cc = 0; cc <= Psl.CONDITION_CODES && opcode.operation() == Operation.BCOND; cc++) {
      if (((cc & opcode.testedCodes()) != 0) == opcode.branchesWhenSet()) taken |= 1 << cc;
    }
    return taken;
  }

  static void onCondition(Cpu cpu, Step step) {
    if (((step.condition >> cpu.cc) & 1) != 0) cpu.branch(step);
  }

  static void onLowBit(Cpu cpu, Step step) {
    if (((step.first.read(cpu) & 1) != 0) == (step.opcode == Opcode.BLBS)) cpu.branch(step);
  }

  /** ACBB, ACBW and ACBL. */
  static void addCompare(Cpu cpu, Step step) {
    int limit = step.first.read(cpu);
    int addend = step.second.read(cpu);
    int index = advance(cpu, step.last, addend);
    if (addend >= 0 ? index <= limit : index >= limit) cpu.branch(step);
  }

  static void addOne(Cpu cpu, Step step) {
    int limit = step.first.read(cpu);
    int index = advance(cpu, step.last, 1);
    if (step.opcode == Opcode.AOBLSS ? index < limit : index <= limit) cpu.branch(step);
  }

  static void subtractOne(Cpu cpu, Step step) {
    int index = advance(cpu, step.last, -1);
    if (step.opcode == Opcode.SOBGTR ? index > 0 : index >= 0) cpu.branch(step);
  }

  /** Steps a loop's index. C is left alone, so that a loop can carry it round. */
  private static int advance(Cpu cpu, Operand index, int addend) {
    int address = index.locate(cpu);
    long exact = (long) index.load(cpu, address) + addend;
    int result = index.narrow((int) exact);
    index.store(cpu, address, result);
    Arithmetic.setCodes(cpu, result, exact, cpu.cc & Psl.C);
    return result;
  }

  /** CASE. The table of word displacements follows the instruction, and they count from it. */
  static void select(Cpu cpu, Step step) {
    int choice = step.first.narrow(step.first.read(cpu) - step.second.read(cpu));
    int limit = step.last.read(cpu);
    int unsigned = (int) Integers.mask(8 * step.first.size);
    if (Integer.compareUnsigned(choice, limit) <= 0) {
      cpu.jump(step.next + cpu.port.readCodeWord(step.next + 2 * (choice & unsigned)));
      cpu.charge(step.taken);
    } else {
      cpu.jump(step.next + 2 * (limit & unsigned) + 2);
    }
    cpu.cc = Codes.compare(choice, limit);
  }

  static void jump(Cpu cpu, Step step) {
    int target = step.first.read(cpu);
    step.observe(target);
    cpu.jump(target);
  }
}
