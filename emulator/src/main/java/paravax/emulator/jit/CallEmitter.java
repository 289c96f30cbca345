package paravax.emulator.jit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import paravax.emulator.cpu.Cpu;
import paravax.emulator.isa.CallFrame;
import paravax.emulator.isa.Operation;
import paravax.emulator.isa.Psl;

/**
 * Compiles subroutine and procedure calls. The entry mask is known beforehand, so a frame is a
 * fixed list of longwords moved after one translation. The frames are real: a RET checks that it
 * has found the mask it expected, and goes wherever the frame says.
 */
final class CallEmitter extends Emitter {
  private final List<Node> afterProcedures;
  private final List<Node> afterSubroutines;

  CallEmitter(Code code, Operands operands, Flags flags, Flow flow, Plan plan) {
    super(code, operands, flags, flow);
    afterProcedures = plan.returnPoints(Operation.CALLS, Operation.CALLG);
    afterSubroutines = plan.returnPoints(Operation.BSB, Operation.JSB);
  }

  @Override
  void emit(Operation operation) {
    switch (operation) {
      case BSB -> {
        operands.push(Value.of(instruction().next()));
        flow.branch();
      }
      case JSB -> {
        Value target = read(0);
        operands.push(Value.of(instruction().next()));
        flow.jump(target);
      }
      case RSB -> {
        Value target = operands.load(operands.register(Cpu.SP), 4);
        operands.increment(Cpu.SP, 4);
        flow.chargeFor(target);
        flow.goToComputed(target, afterSubroutines);
      }
      case PUSHR -> pushRegisters((int) read(0).constant() & 0x3FFF);
      case POPR -> popRegisters((int) read(0).constant() & 0x3FFF);
      case RET -> returnFromProcedure(flow.node().mask);
      default -> call(operation == Operation.CALLS, flow.node().target, flow.node().mask);
    }
  }

  private void call(boolean stacked, int procedure, int mask) {
    Value arguments = read(0);
    Value entry = read(1);
    if (!entry.isConstant()) {
      code.push(entry).push(procedure);
      flow.interpretIf(IF_ICMPNE);
    }
    int registers = mask & CallFrame.REGISTERS;
    Value stack = alignedStack();
    int constant = (stacked ? CallFrame.CALLED_BY_CALLS : 0) | (registers << CallFrame.MASK_SHIFT);
    Value saved = code.push(Code.PSW).op(IOR, constant).save();
    List<Value> frame = new ArrayList<>(List.of(Value.of(0), saved));
    frame.addAll(values((1 << Cpu.AP) | (1 << Cpu.FP)));
    frame.add(Value.of(instruction().next()));
    frame.addAll(values(registers));
    if (stacked) frame.add(arguments);
    Value address = pushBlock(frame);
    operands.assign(Cpu.AP, 4, stacked ? code.push(stack).op(IADD, -4).save() : arguments);
    operands.assign(Cpu.FP, 4, address);
    int enables = CallFrame.trapEnables(mask);
    code.push(enables).set(Code.PSW).push(0);
    flags.setExplicitly();
    flow.goTo(
        procedure + 2, (enables & Psl.IV) != 0, flow.cost().each() * Integer.bitCount(registers));
  }

  private void returnFromProcedure(int registers) {
    Value address = operands.register(Cpu.FP);
    int size = CallFrame.size(registers);
    Value[] frame = loadBlock(address, size / 4 + 1);
    Value saved = frame[CallFrame.SAVED_WORD / 4];
    code.push(saved)
        .op(IAND, ~(CallFrame.CALLED_BY_CALLS | CallFrame.SAVED_PSW))
        .push(registers << CallFrame.MASK_SHIFT);
    flow.interpretIf(IF_ICMPNE);
    assign(registers, frame, CallFrame.SAVED_REGISTERS / 4);
    assign((1 << Cpu.AP) | (1 << Cpu.FP), frame, CallFrame.SAVED_AP / 4);
    Value stacked =
        code.push(saved)
            .op(ISHL, Integer.numberOfLeadingZeros(CallFrame.CALLED_BY_CALLS))
            .op(Opcodes.ISHR, 31)
            .save();
    code.push(frame[size / 4]).op(IAND, 0xFF).op(ISHL, 2).op(IADD, 4).op(IAND, stacked);
    operands.assign(Cpu.SP, 4, code.op(IADD, address).op(IADD, size).save());
    flow.charge(code.push(stacked).op(IAND, flow.cost().fill()).save());
    code.push(saved).op(IAND, CallFrame.SAVED_PSW).set(Code.PSW).push(0);
    flags.setExplicitly();
    flow.finish(flow.cost().each() * Integer.bitCount(registers));
    flow.goToComputed(frame[CallFrame.SAVED_PC / 4], afterProcedures);
  }

  /** A stack that is not longword-aligned is left to the interpreter. */
  private Value alignedStack() {
    Value stack = operands.register(Cpu.SP);
    code.push(stack).op(IAND, 3);
    flow.interpretIf(Opcodes.IFNE);
    return stack;
  }

  private void pushRegisters(int mask) {
    alignedStack();
    if (mask != 0) pushBlock(values(mask));
    flow.finish(flow.cost().each() * Integer.bitCount(mask));
  }

  private void popRegisters(int mask) {
    if (mask != 0) assign(mask, loadBlock(alignedStack(), Integer.bitCount(mask)), 0);
    operands.increment(Cpu.SP, 4 * Integer.bitCount(mask));
    flow.finish(flow.cost().each() * Integer.bitCount(mask));
  }

  private List<Value> values(int mask) {
    List<Value> values = new ArrayList<>();
    for (; mask != 0; mask &= mask - 1) {
      values.add(operands.register(Integer.numberOfTrailingZeros(mask)));
    }
    return values;
  }

  private void assign(int mask, Value[] values, int first) {
    for (; mask != 0; mask &= mask - 1) {
      operands.assign(Integer.numberOfTrailingZeros(mask), 4, values[first++]);
    }
  }

  /** Pushes longwords so that the first is on top of the stack, and returns its address. */
  private Value pushBlock(List<Value> values) {
    int size = 4 * values.size();
    operands.increment(Cpu.SP, -size);
    Value address = operands.register(Cpu.SP);
    int block = code.temporary(1);
    operands.fenceWrites();
    code.push(address).push(size).variable(ALOAD, Code.TABLE).context();
    code.call(FastMemory.class, "openBlock").variable(ASTORE, block);
    Value index = code.push(address).call(FastMemory.class, "blockIndex").save();
    for (int i = values.size() - 1; i >= 0; i--) {
      code.variable(ALOAD, block).push(index).op(IADD, i).push(values.get(i)).op(IASTORE);
    }
    code.updateMeter();
    code.variable(ALOAD, block)
        .push(address)
        .push(size)
        .context()
        .push(Code.METER)
        .call(FastMemory.class, "closeBlock");
    return address;
  }

  private Value[] loadBlock(Value address, int count) {
    int block = code.temporary(1);
    code.push(address).push(4 * count);
    operands.access("loadBlock").variable(ASTORE, block);
    Value index = code.push(address).call(FastMemory.class, "blockIndex").save();
    Value[] values = new Value[count];
    for (int i = count - 1; i >= 0; i--) {
      values[i] = code.variable(ALOAD, block).push(index).op(IADD, i).op(IALOAD).save();
    }
    return values;
  }
}
