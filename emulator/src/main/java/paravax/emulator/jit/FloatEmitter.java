package paravax.emulator.jit;

import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.L2I;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import paravax.emulator.isa.DataType;
import paravax.emulator.isa.Operation;
import paravax.emulator.number.FFloat;
import paravax.emulator.number.FloatFormat;
import paravax.emulator.number.GFloat;

/**
 * Compiles F, D and G instructions: F and much of G through the host's floating point, and the rest
 * through a {@link FloatFormat} that HotSpot treats as a constant. An F value is an int in memory
 * order, and a D or G value is a long in natural order.
 */
final class FloatEmitter extends Emitter {
  FloatEmitter(Code code, Operands operands, Flags flags, Flow flow) {
    super(code, operands, flags, flow);
  }

  @Override
  void emit(Operation operation) {
    DataType type = opcode().type(0);
    switch (operation) {
      case MOV -> {
        Value value = unary(type, read(0), "clean");
        write(value);
        flags.logical(sign(value));
      }
      case MNEG -> writeAndTest(unary(type, read(0), "negate"));
      case TST -> flags.test(sign(unary(type, read(0), "clean")));
      case CMP -> flags.test(compare(type, read(0), read(1)));
      case CVT, CVTR -> convert(type, opcode().type(1));
      case ACB -> addCompareAndBranch(type);
      default -> {
        Value right = read(0);
        Operands.Place place = locate(1);
        Value result = calculate(type, operation, operands.load(place), right);
        writeResult(place, result);
        flags.test(sign(result));
      }
    }
  }

  private Value calculate(DataType type, Operation operation, Value left, Value right) {
    String name =
        switch (operation) {
          case ADD -> "add";
          case SUB -> "subtract";
          case MUL -> "multiply";
          default -> "divide";
        };
    if (type == DataType.F_FLOATING) {
      return code.push(left).push(right).push(Code.PSW).attempt(FFloat.class, name).save();
    }
    boolean host = type == DataType.G_FLOATING && operation != Operation.MUL;
    if (!host) pushFormat(type);
    return code.push(left)
        .push(right)
        .push(Code.PSW)
        .attempt(host ? GFloat.class : FloatFormat.class, name)
        .saveLong();
  }

  private void convert(DataType from, DataType to) {
    Value value = read(0);
    if (!to.isFloating()) {
      int rounded = opcode().operation() == Operation.CVTR ? 1 : 0;
      Value exact =
          pushOperand(from, value).push(rounded).attempt(FloatFormat.class, "toInteger").saveLong();
      Value result = code.push(exact).op(L2I).narrow(to.size()).save();
      code.push(exact).push(result).attempt(Guards.class, "fits");
      write(result);
      flags.test(result);
    } else if (from.isFloating()) {
      pushFormat(to);
      pushOperand(from, value).push(Code.PSW).attempt(FloatFormat.class, "convert");
      writeAndTest(save(to));
    } else if (to == DataType.F_FLOATING) {
      writeAndTest(code.push(value).call(FFloat.class, "fromInteger").save());
    } else {
      writeAndTest(pushFormat(to).push(value).call(FloatFormat.class, "fromInteger").saveLong());
    }
  }

  private void addCompareAndBranch(DataType type) {
    Value limit = read(0);
    Value addend = read(1);
    Operands.Place place = locate(2);
    Value index = calculate(type, Operation.ADD, operands.load(place), addend);
    Value order = compare(type, index, limit);
    Value direction = sign(addend);
    operands.store(place, index);
    flags.logical(sign(index));
    code.push(order).push(0).push(direction).call(ControlEmitter.class, "continues");
    flow.branchIf(Opcodes.IFNE);
  }

  private Value compare(DataType type, Value left, Value right) {
    pushOperand(type, left);
    return pushWide(right).attempt(FloatFormat.class, "compare").save();
  }

  private Value unary(DataType type, Value value, String name) {
    pushOperand(type, value).attempt(FloatFormat.class, name);
    return save(type);
  }

  private void writeAndTest(Value result) {
    write(result);
    flags.test(sign(result));
  }

  /** An int that decides N and Z: an F value's low word holds its sign and exponent. */
  private Value sign(Value value) {
    code.push(value);
    return (value.isLong() ? code.call(FloatFormat.class, "sign") : code.op(I2S)).save();
  }

  private Code pushFormat(DataType type) {
    Type format = Type.getType(FloatFormat.class);
    code.emit()
        .visitFieldInsn(
            GETSTATIC,
            format.getInternalName(),
            String.valueOf(type.letter()),
            format.getDescriptor());
    return code;
  }

  private Code pushOperand(DataType type, Value value) {
    pushFormat(type);
    return pushWide(value);
  }

  private Code pushWide(Value value) {
    return value.isLong()
        ? code.push(value)
        : code.push(value).push(0).call(FloatFormat.class, "fromLongwords");
  }

  private Value save(DataType type) {
    return type.size() == 8
        ? code.saveLong()
        : code.call(FloatFormat.class, "firstLongword").save();
  }
}
