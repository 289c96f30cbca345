package paravax.emulator.jit;

import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2I;

import paravax.emulator.isa.Opcode;
import paravax.emulator.isa.Operation;
import paravax.emulator.number.Integers;

/** Compiles the bit field instructions and the branches on a bit. */
final class FieldEmitter extends Emitter {
  /** A located field. */
  private record Field(Value position, Value size, Operands.Place base) {
    int register() {
      return base.specifier().register();
    }

    /** Whether a field in a register is known not to run into the next. */
    boolean isInOneRegister() {
      return position.isConstant()
          && size.isConstant()
          && position.constant() + size.constant() <= 32;
    }
  }

  FieldEmitter(Code code, Operands operands, Flags flags, Flow flow) {
    super(code, operands, flags, flow);
  }

  @Override
  void emit(Operation operation) {
    switch (operation) {
      case EXTV, EXTZV -> {
        Field field = field(0);
        Operands.Place destination = locate(3);
        Value value = extract(field, operation == Operation.EXTV);
        operands.store(destination, value);
        flags.logical(value);
      }
      case CMPV, CMPZV -> {
        Field field = field(0);
        Value other = read(3);
        flags.compare(extract(field, operation == Operation.CMPV), other);
      }
      case FFS, FFC -> findFirst(operation == Operation.FFS);
      case INSV -> insert(read(0), field(1));
      default -> branchOnBit();
    }
  }

  private Field field(int first) {
    return new Field(read(first), readUnsigned(first + 1), locate(first + 2));
  }

  private Value extract(Field field, boolean signed) {
    if (field.base.isRegister()) {
      pushRegisters(field).call(Integers.class, "extract");
    } else {
      code.push(field.base.address()).push(field.position).push(field.size);
      operands.access("readField");
    }
    return (signed ? code.push(field.size).call(Integers.class, "signExtend") : code).save();
  }

  private void insert(Value value, Field field) {
    if (!field.base.isRegister()) {
      code.push(field.base.address()).push(field.position).push(field.size).push(value);
      operands.access("writeField");
      return;
    }
    pushRegisters(field).push(value).call(Integers.class, "insert");
    if (field.isInOneRegister()) {
      operands.assign(field.register(), 4, code.op(L2I).save());
    } else {
      operands.assign(field.register(), 8, code.saveLong());
    }
  }

  /** Checks a field in registers, and pushes those registers, its position and its size. */
  private Code pushRegisters(Field field) {
    if (!field.isInOneRegister() || field.position.constant() >>> 5 != 0) {
      code.push(field.position).push(field.size).attempt(Guards.class, "registerField");
    }
    if (field.isInOneRegister()) {
      code.push(operands.register(field.register())).op(I2L);
    } else {
      code.push(operands.registerPair(field.register()));
    }
    return code.push(field.position).push(field.size);
  }

  private void findFirst(boolean set) {
    Field field = field(0);
    Operands.Place destination = locate(3);
    code.push(extract(field, false)).op(IXOR, set ? 0 : -1).push(field.size);
    Value found = code.call(Integers.class, "firstSet").save();
    operands.store(destination, code.push(field.position).op(IADD, found).save());
    flags.test(code.push(field.size).op(ISUB, found).save());
  }

  private void branchOnBit() {
    Opcode opcode = opcode();
    Value position = read(0);
    Operands.Place base = locate(1);
    boolean changes = opcode != Opcode.BBS && opcode != Opcode.BBC;
    Value bit = base.isRegister() ? position : code.push(position).op(IAND, 7).save();
    Value mask = code.push(1).op(ISHL, bit).save();
    Value old;
    if (base.isRegister()) {
      code.push(position).push(1).attempt(Guards.class, "registerField");
      old = operands.register(base.specifier().register());
      if (changes) operands.assign(base.specifier().register(), 4, changed(old, mask));
    } else {
      Value address = code.push(base.address()).push(position).op(ISHR, 3).op(IADD).save();
      if (opcode == Opcode.BBSSI || opcode == Opcode.BBCCI) {
        code.updateMeter();
        code.push(address).push(bit).push(opcode.setsBit() ? -1 : 0).context().push(Code.METER);
        old = code.call(FastMemory.class, "interlock").save();
      } else {
        old = operands.load(address, 1);
        if (changes) operands.store(address, 1, changed(old, mask));
      }
    }
    code.push(old).op(IAND, mask);
    flow.branchIf(opcode.branchesWhenSet() ? IFNE : IFEQ);
  }

  private Value changed(Value old, Value mask) {
    code.push(old).op(IOR, mask);
    return (opcode().setsBit() ? code : code.op(IXOR, mask)).save();
  }
}
