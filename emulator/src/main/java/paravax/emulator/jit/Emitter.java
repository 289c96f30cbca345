package paravax.emulator.jit;

import paravax.emulator.isa.Access;
import paravax.emulator.isa.Instruction;
import paravax.emulator.isa.Opcode;
import paravax.emulator.isa.Operation;

/** What the compilers of each group of instructions have in common. */
abstract class Emitter {
  final Code code;
  final Operands operands;
  final Flags flags;
  final Flow flow;

  Emitter(Code code, Operands operands, Flags flags, Flow flow) {
    this.code = code;
    this.operands = operands;
    this.flags = flags;
    this.flow = flow;
  }

  /** Compiles the current instruction. */
  abstract void emit(Operation operation);

  final Instruction instruction() {
    return flow.node().instruction;
  }

  final Opcode opcode() {
    return instruction().opcode();
  }

  final Value read(int operand) {
    return operands.read(instruction().specifier(operand));
  }

  final Value readUnsigned(int operand) {
    return operands.readUnsigned(instruction().specifier(operand));
  }

  final Operands.Place locate(int operand) {
    return operands.locate(instruction().specifier(operand));
  }

  /** Writes the last operand. */
  final void write(Value value) {
    operands.write(instruction().last(), value);
  }

  /** Writes the result of an instruction whose last operand is either this one or a further one. */
  final void writeResult(Operands.Place source, Value value) {
    if (source.specifier().access() == Access.MODIFY) {
      operands.store(source, value);
    } else {
      write(value);
    }
  }

  /** The size of the last operand. */
  final int size() {
    return instruction().last().type().size();
  }

  final boolean trapsOverflow() {
    return flow.node().trapsOverflow;
  }
}
