package paravax.emulator.jit;

import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LMUL;

import paravax.emulator.cpu.Codes;
import paravax.emulator.isa.Operation;
import paravax.emulator.isa.Psl;
import paravax.emulator.number.Integers;

/** Compiles the integer instructions. One that would trap leaves the region before it writes. */
final class IntegerEmitter extends Emitter {
  private static final Value ONE = Value.of(1);

  IntegerEmitter(Code code, Operands operands, Flags flags, Flow flow) {
    super(code, operands, flags, flow);
  }

  @Override
  void emit(Operation operation) {
    switch (operation) {
      case MOV -> writeLogical(read(0));
      case MOVZ -> writeLogical(readUnsigned(0));
      case CLR -> writeLogical(size() == 8 ? Value.ofLong(0) : Value.of(0));
      case MCOM -> writeLogical(code.push(read(0)).op(IXOR, -1).save());
      case PUSH -> push();
      case CVT -> convert();
      case CMP -> flags.compare(read(0), read(1));
      case TST -> flags.test(read(0));
      case BIT -> flags.logical(apply(read(0), IAND, read(1)));
      case BIS -> logical(IOR, read(0));
      case BIC -> logical(IAND, apply(read(0), IXOR, Value.of(-1)));
      case XOR -> logical(IXOR, read(0));
      case ADD -> arithmetic(LazyCodes.ADD, read(0), locate(1));
      case SUB -> arithmetic(LazyCodes.SUBTRACT, read(0), locate(1));
      case MUL -> arithmetic(LazyCodes.MULTIPLY, read(0), locate(1));
      case INC -> arithmetic(LazyCodes.ADD, ONE, locate(0));
      case DEC -> arithmetic(LazyCodes.SUBTRACT, ONE, locate(0));
      case MNEG -> negate();
      case DIV -> divide();
      case ADWC, SBWC -> withCarry(operation == Operation.ADWC);
      case ASHL -> shift();
      case ASHQ -> shiftQuad();
      case ROTL -> rotate();
      case EMUL -> extendedMultiply();
      case EDIV -> extendedDivide();
      case INDEX -> index();
      default -> throw new IllegalArgumentException("not an integer operation: " + operation);
    }
  }

  private Value apply(Value left, int operator, Value right) {
    return code.push(left).op(operator, right).save();
  }

  /** An int with the same sign as a value, and zero just when it is. */
  private Value sign(Value value) {
    return value.isLong() ? code.push(value).call(Long.class, "signum").save() : value;
  }

  private void writeLogical(Value value) {
    write(value);
    flags.logical(sign(value));
  }

  private void push() {
    Value value = read(0);
    operands.push(value);
    flags.logical(value);
  }

  private void logical(int operator, Value mask) {
    Operands.Place place = locate(1);
    Value result = apply(operands.load(place), operator, mask);
    writeResult(place, result);
    flags.logical(result);
  }

  private void arithmetic(int operation, Value right, Operands.Place place) {
    Value left = operands.load(place);
    writeResult(place, calculate(operation, left, right));
    flags.set(operation, size(), left, right);
  }

  private void negate() {
    Value value = read(0);
    write(calculate(LazyCodes.SUBTRACT, Value.of(0), value));
    flags.set(LazyCodes.SUBTRACT, size(), Value.of(0), value);
  }

  private Value calculate(int operation, Value left, Value right) {
    int operator =
        operation == LazyCodes.ADD ? IADD : operation == LazyCodes.SUBTRACT ? ISUB : IMUL;
    code.push(left).push(right);
    if (trapsOverflow() && size() == 4) {
      String name = operator == IADD ? "add" : operator == ISUB ? "subtract" : "multiply";
      return code.attempt(Guards.class, name).save();
    }
    return narrow(code.op(operator).save());
  }

  /** Cuts an exact value to the size of the result. */
  private Value narrow(Value exact) {
    if (size() == 4) return exact;
    Value result = code.push(exact).narrow(size()).save();
    if (trapsOverflow()) code.push(exact).op(I2L).push(result).attempt(Guards.class, "fits");
    return result;
  }

  /** A conversion sets the codes as multiplying by one would. */
  private void convert() {
    Value value = read(0);
    if (size() > opcode().type(0).size()) {
      write(value);
      flags.test(value);
    } else {
      write(narrow(value));
      flags.set(LazyCodes.MULTIPLY, size(), value, ONE);
    }
  }

  private void divide() {
    Value divisor = read(0);
    Operands.Place place = locate(1);
    Value quotient =
        code.push(operands.load(place)).push(divisor).attempt(Guards.class, "divide").save();
    if (size() < 4) {
      code.push(quotient).op(I2L).push(quotient).narrow(size()).attempt(Guards.class, "fits");
    }
    writeResult(place, quotient);
    flags.test(quotient);
  }

  private void withCarry(boolean adds) {
    Value right = read(0);
    Operands.Place place = locate(1);
    Value left = operands.load(place);
    Value carry = flags.push().op(IAND, Psl.C).save();
    Value codes =
        code.push(left)
            .push(right)
            .push(carry)
            .call(Codes.class, adds ? "ofSum" : "ofDifference")
            .save();
    if (trapsOverflow()) code.push(codes).attempt(Guards.class, "noOverflow");
    operands.store(
        place, code.push(left).push(right).op(IADD, carry).op(adds ? IADD : ISUB).save());
    code.push(codes);
    flags.setExplicitly();
  }

  private void shift() {
    Value count = read(0);
    Value source = read(1);
    Value exact = code.push(source).push(count).call(Integers.class, "shift").saveLong();
    Value result = code.push(exact).op(L2I).save();
    if (trapsOverflow()) code.push(exact).push(result).attempt(Guards.class, "fits");
    write(result);
    flags.set(LazyCodes.SHIFT, 4, source, count);
  }

  private void shiftQuad() {
    Value count = read(0);
    Value source = read(1);
    Value result = code.push(source).push(count).call(Integers.class, "shiftQuad").saveLong();
    Value overflow =
        code.push(source)
            .push(count)
            .call(Integers.class, "shiftQuadOverflows")
            .op(IMUL, Psl.V)
            .save();
    if (trapsOverflow()) code.push(overflow).attempt(Guards.class, "noOverflow");
    write(result);
    code.push(result).call(Codes.class, "ofQuad").op(IOR, overflow);
    flags.setExplicitly();
  }

  private void rotate() {
    Value count = read(0);
    writeLogical(code.push(read(1)).push(count).call(Integer.class, "rotateLeft").save());
  }

  private void extendedMultiply() {
    Value multiplier = read(0);
    Value multiplicand = read(1);
    Value addend = read(2);
    code.push(multiplier).op(I2L).push(multiplicand).op(I2L).op(LMUL);
    Value product = code.push(addend).op(I2L).op(LADD).saveLong();
    write(product);
    flags.test(sign(product));
  }

  private void extendedDivide() {
    Value divisor = read(0);
    Value dividend = read(1);
    Operands.Place quotientPlace = locate(2);
    Operands.Place remainderPlace = locate(3);
    Value quotient = code.push(dividend).push(divisor).attempt(Guards.class, "divideQuad").save();
    Value remainder = code.push(dividend).op(L2I).push(quotient).op(IMUL, divisor).op(ISUB).save();
    operands.store(quotientPlace, quotient);
    operands.store(remainderPlace, remainder);
    flags.test(quotient);
  }

  private void index() {
    Value subscript = read(0);
    Value low = read(1);
    Value high = read(2);
    Value size = read(3);
    Value result = code.push(read(4)).op(IADD, subscript).op(IMUL, size).save();
    code.push(subscript).push(low).push(high).attempt(Guards.class, "within");
    write(result);
    flags.test(result);
  }
}
