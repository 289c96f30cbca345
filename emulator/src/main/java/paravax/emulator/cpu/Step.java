package paravax.emulator.cpu;

import java.util.ArrayList;
import java.util.List;
import paravax.emulator.isa.Instruction;
import paravax.emulator.isa.Mode;
import paravax.emulator.isa.Opcode;
import paravax.emulator.isa.Specifier;
import paravax.emulator.timing.Cost;
import paravax.emulator.timing.Cycles;

/** A decoded instruction, ready for the interpreter. Every CPU that runs it uses the same one. */
final class Step {
  /** What an instruction does. The PC has already moved to the next one. */
  @FunctionalInterface
  interface Action {
    void execute(Cpu cpu, Step step);
  }

  /** Counting stops here, so that host threads do not go on fighting over the step. */
  static final int MOST_RUNS = 1000;

  final Opcode opcode;
  final Action action;
  final int address;
  final int next;

  /** The operands, without any branch displacement. */
  final Operand[] operands;

  final Operand first;
  final Operand second;
  final Operand last;

  /** Where a branch displacement leads. */
  final int target;

  // The parts of the instruction's Cost.
  final int cycles;
  final int taken;
  final int each;
  final int fill;

  /** For a branch on the condition codes, one bit for each value of them on which it is taken. */
  final int condition;

  /** A hint that this step has had to wait for another CPU, so is better begun in turn. */
  boolean waits;

  /**
   * A hint for the compiler: where a call, a jump or a leaf gate last led, or the mask that a RET
   * last met.
   */
  int observed;

  /** Another: how often the step has run between regions, up to {@link #MOST_RUNS}. */
  int runs;

  Step(Instruction instruction, boolean cvaxSubset) {
    opcode = instruction.opcode();
    address = instruction.address();
    next = instruction.next();
    List<Operand> all = new ArrayList<>();
    int branch = 0;
    int branchCycles = 0;
    for (Specifier specifier : instruction.specifiers()) {
      if (specifier.mode() == Mode.BRANCH) {
        branch = specifier.value();
        branchCycles = Cycles.branchTo(branch);
      } else if (specifier.mode() != Mode.RESERVED) {
        all.add(new Operand(specifier));
      }
    }
    operands = all.toArray(new Operand[0]);
    first = operand(0);
    second = operand(1);
    last = operand(operands.length - 1);
    target = branch;
    condition = Branches.condition(opcode);

    Action trap = Actions.trap(instruction, cvaxSubset);
    Cost cost = Cost.of(instruction);
    action = trap != null ? trap : Actions.of(opcode);
    cycles = trap != null ? Cost.specifiers(instruction) : cost.fixed();
    taken = cost.taken() + branchCycles;
    each = cost.each();
    fill = cost.fill();
  }

  /** Writes only on a change, so that host threads do not fight over the step. */
  void observe(int value) {
    if (observed != value) observed = value;
  }

  Operand operand(int index) {
    return index >= 0 && index < operands.length ? operands[index] : Operand.NONE;
  }

  /** Stores the result of a two- or three-operand instruction, given its second's address. */
  void storeResult(Cpu cpu, int secondAddress, int value) {
    last.store(cpu, locateResult(cpu, secondAddress), value);
  }

  /** The address for the result of a two- or three-operand instruction. */
  int locateResult(Cpu cpu, int secondAddress) {
    return last == second ? secondAddress : last.locate(cpu);
  }
}
