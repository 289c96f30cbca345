package paravax.emulator.jit;

import static org.objectweb.asm.Opcodes.GOTO;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import paravax.emulator.isa.Psl;
import paravax.emulator.timing.Cost;
import paravax.emulator.timing.Cycles;

/** Compiles the ways from one instruction to the next, and out of the region. */
final class Flow {
  /** In the order of the JVM's conditional jumps. */
  private static final List<String> RELATIONS =
      List.of("Equal", "Unequal", "Less", "NotLess", "Greater", "NotGreater");

  final Label exit = new Label();

  private final Plan plan;
  private final Code code;
  private final Operands operands;
  private final Label[] labels;

  private Node node;
  private Cost cost;
  private boolean finished;
  private boolean fallsThrough;

  Flow(Plan plan, Code code, Operands operands) {
    this.plan = plan;
    this.code = code;
    this.operands = operands;
    labels = new Label[plan.nodes().size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = new Label();
    }
    node = plan.nodes().get(0);
    cost = Cost.of(node.instruction);
  }

  Label label(Node target) {
    return labels[target.site];
  }

  Node node() {
    return node;
  }

  Cost cost() {
    return cost;
  }

  /** Starts an instruction, and tells whether it needed a label. */
  boolean begin(Node next) {
    boolean labelled = !fallsThrough;
    node = next;
    cost = Cost.of(next.instruction);
    finished = false;
    fallsThrough = true;
    if (labelled) code.place(label(next));
    code.begin(next.site, labelled);
    return labelled;
  }

  /** Ends an instruction, going on to the next unless it has gone elsewhere. */
  void end() {
    if (!fallsThrough) return;
    finish(0);
    Node next = plan.node(node.instruction.next(), node.trapsOverflow);
    if (next == null || next.isTarget) {
      goTo(node.instruction.next(), 0);
    }
  }

  /** Makes the instruction's changes to registers and counts it, if that has not been done. */
  void finish(int extraCycles) {
    if (finished) return;
    finished = true;
    operands.commit();
    code.retire(cost.fixed() + extraCycles);
  }

  /** Leaves this instruction to the interpreter. */
  void interpret() {
    code.updateMeter();
    code.jump(GOTO, exit);
    fallsThrough = false;
  }

  /** Leaves this instruction to the interpreter if a JVM jump, its operands pushed, is taken. */
  void interpretIf(int jump) {
    code.updateMeter();
    code.jump(jump, exit);
  }

  /** Takes the instruction's branch if a JVM jump, its operands pushed, is taken. */
  void branchIf(int jump) {
    finish(0);
    if (plan.node(branchTarget(), node.trapsOverflow) == null) {
      leaveIf(jump, branchTarget(), branchCycles());
    } else if (plan.node(node.instruction.next(), node.trapsOverflow) == null) {
      leaveIf(Flags.opposite(jump), node.instruction.next(), 0);
      branch();
    } else {
      Label notTaken = new Label();
      code.jump(Flags.opposite(jump), notTaken);
      branch();
      code.place(notTaken);
      fallsThrough = true;
    }
  }

  /** Goes out of the region by one of the {@link Guards}, in place of a JVM jump. */
  private void leaveIf(int jump, int address, int cycles) {
    if (jump < Opcodes.IF_ICMPEQ) code.push(0);
    code.presumeExit(cycles, plan.exitSite(address));
    code.call(Guards.class, "leaveIf" + RELATIONS.get((jump - Opcodes.IFEQ) % RELATIONS.size()));
  }

  void branch() {
    goTo(branchTarget(), branchCycles());
  }

  private int branchTarget() {
    return node.instruction.last().value();
  }

  private int branchCycles() {
    return cost.taken() + Cycles.branchTo(branchTarget());
  }

  void goTo(int address, int cycles) {
    goTo(address, node.trapsOverflow, cycles);
  }

  void goTo(int address, boolean trapsOverflow, int cycles) {
    finish(0);
    Node target = plan.node(address, trapsOverflow);
    code.advanceMeter(cycles, target != null ? target.site : plan.exitSite(address));
    if (target != null && Plan.closesLoop(node, address)) {
      code.push(Code.METER).call(Guards.class, "fuel");
    }
    code.jump(GOTO, target != null ? label(target) : exit);
    fallsThrough = false;
  }

  /** Goes to a known or a computed address, as JMP and JSB do. */
  void jump(Value address) {
    if (address.isConstant()) {
      goTo((int) address.constant(), Cycles.branchTo((int) address.constant()));
    } else {
      chargeFor(address);
      Node likely = plan.node(node.target, node.trapsOverflow);
      goToComputed(address, likely == null ? List.of() : List.of(likely));
    }
  }

  /** Charges for the alignment of a computed target. */
  void chargeFor(Value target) {
    charge(code.push(target).call(Cycles.class, "branchTo").save());
  }

  /** Charges cycles that are computed, once the instruction can no longer leave the region. */
  void charge(Value cycles) {
    code.push(Code.METER).push(cycles).call(Meter.class, "spend").set(Code.METER);
  }

  /** Goes to a computed address, staying in the region if it is one of some likely ones. */
  void goToComputed(Value address, List<Node> likely) {
    Label elsewhere = new Label();
    int[] keys = new int[likely.size()];
    Label[] cases = new Label[keys.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = likely.get(i).instruction.address();
      cases[i] = new Label();
    }
    code.push(address).set(Code.ENTRY);
    finish(0);
    code.push(Code.ENTRY).emit().visitLookupSwitchInsn(elsewhere, keys, cases);
    for (int i = 0; i < keys.length; i++) {
      boolean trapsOverflow = likely.get(i).trapsOverflow;
      code.place(cases[i]);
      code.push(Code.PSW)
          .op(Opcodes.IAND, Psl.IV)
          .jump(trapsOverflow ? Opcodes.IFEQ : Opcodes.IFNE, elsewhere);
      goTo(keys[i], trapsOverflow, 0);
    }
    code.place(elsewhere);
    code.context().push(Code.ENTRY).call(Context.class, "setPc");
    code.advanceMeter(0, Plan.COMPUTED_SITE);
    code.jump(GOTO, exit);
    fallsThrough = false;
  }
}
