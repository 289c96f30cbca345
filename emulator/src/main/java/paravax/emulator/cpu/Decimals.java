package paravax.emulator.cpu;

import java.math.BigInteger;
import paravax.emulator.isa.ArithmeticCode;
import paravax.emulator.isa.Fault;
import paravax.emulator.isa.Opcode;
import paravax.emulator.isa.Psl;

/**
 * Packed decimal arithmetic and conversions. Each instruction reads everything before it writes
 * anything, so a fault starts it afresh. It ends with the address of each string in R1, R3 and R5,
 * and zero in the register before.
 */
final class Decimals {
  private Decimals() {}

  /** ADDP4, ADDP6, SUBP4, SUBP6, MULP and DIVP. */
  static void calculate(Cpu cpu, Step step) {
    DecimalString first = DecimalString.of(cpu, step, 0);
    DecimalString second = DecimalString.of(cpu, step, 2);
    boolean separate = step.operands.length == 6;
    DecimalString target = separate ? DecimalString.of(cpu, step, 4) : second;
    second.check();
    target.check();
    BigInteger x = first.read(cpu);
    BigInteger y = second.read(cpu);
    if (step.opcode == Opcode.DIVP && x.signum() == 0) {
      cpu.trap(ArithmeticCode.DECIMAL_DIVIDE_BY_ZERO);
      return;
    }
    BigInteger result =
        switch (step.opcode) {
          case ADDP4, ADDP6 -> y.add(x);
          case SUBP4, SUBP6 -> y.subtract(x);
          case MULP -> y.multiply(x);
          default -> y.divide(x);
        };
    finish(cpu, step, target.write(cpu, result), first.address(), second);
    if (separate) Operand.setPair(cpu.r, 4, (long) target.address() << 32);
  }

  /** ASHP multiplies by a power of ten. Shifting right, it first adds the rounding digit. */
  static void shift(Cpu cpu, Step step) {
    int count = step.first.read(cpu);
    DecimalString source = DecimalString.of(cpu, step, 1);
    int rounding = step.operands[3].read(cpu) & 15;
    DecimalString target = DecimalString.of(cpu, step, 4);
    target.check();
    BigInteger value = source.read(cpu);
    BigInteger result;
    if (count >= 0) {
      result = value.multiply(BigInteger.TEN.pow(count));
    } else {
      BigInteger tenths = value.divide(BigInteger.TEN.pow(-count - 1));
      result =
          tenths.add(BigInteger.valueOf((long) rounding * value.signum())).divide(BigInteger.TEN);
    }
    finish(cpu, step, target.write(cpu, result), source.address(), target);
  }

  static void move(Cpu cpu, Step step) {
    DecimalString source = DecimalString.of(cpu, step, 0);
    DecimalString target = new DecimalString(source.length(), step.last.read(cpu));
    finish(
        cpu,
        step,
        target.write(cpu, source.read(cpu)) | (cpu.cc & Psl.C),
        source.address(),
        target);
  }

  /** CMPP3 and CMPP4. */
  static void compare(Cpu cpu, Step step) {
    DecimalString first = DecimalString.of(cpu, step, 0);
    DecimalString second =
        step.opcode == Opcode.CMPP4
            ? DecimalString.of(cpu, step, 2)
            : new DecimalString(first.length(), step.last.read(cpu));
    second.check();
    finish(
        cpu, step, Codes.of(first.read(cpu).compareTo(second.read(cpu))), first.address(), second);
  }

  /** CVTLP. */
  static void fromLongword(Cpu cpu, Step step) {
    BigInteger value = BigInteger.valueOf(step.first.read(cpu));
    DecimalString target = DecimalString.of(cpu, step, 1);
    finish(cpu, step, target.write(cpu, value), 0, target);
  }

  /** CVTPL. The result is stored last, so it may go to one of R0 to R3. */
  static void toLongword(Cpu cpu, Step step) {
    DecimalString source = DecimalString.of(cpu, step, 0);
    int destination = step.last.locate(cpu);
    BigInteger value = source.read(cpu);
    step.last.checkStore(cpu, destination);
    finish(
        cpu,
        step,
        Codes.of(value.intValue()),
        source.address(),
        new DecimalString(source.length(), 0));
    step.last.store(cpu, destination, value.intValue());
    if (value.bitLength() >= 32) cpu.integerOverflow();
  }

  /** CVTPS: a sign character, then the digits. */
  static void toSeparate(Cpu cpu, Step step) {
    DecimalString source = DecimalString.of(cpu, step, 0);
    DecimalString target = DecimalString.of(cpu, step, 2);
    target.check();
    BigInteger value = source.read(cpu);
    writeText(cpu, target.address(), (value.signum() < 0 ? "-" : "+") + target.digits(value));
    finish(cpu, step, textCodes(value, target), source.address(), target);
  }

  /** CVTSP. */
  static void fromSeparate(Cpu cpu, Step step) {
    DecimalString source = DecimalString.of(cpu, step, 0);
    DecimalString target = DecimalString.of(cpu, step, 2);
    source.check();
    int sign = cpu.port.read(source.address(), 1);
    if (sign != '+' && sign != '-' && sign != ' ') throw Fault.reservedOperand();
    BigInteger value = readDigits(cpu, source.address() + 1, source.length());
    finish(
        cpu,
        step,
        target.write(cpu, sign == '-' ? value.negate() : value),
        source.address(),
        target);
  }

  /** CVTPT: the digits, with the last one and the sign together put through a table. */
  static void toTrailing(Cpu cpu, Step step) {
    DecimalString source = DecimalString.of(cpu, step, 0);
    int table = step.operands[2].read(cpu);
    DecimalString target = DecimalString.of(cpu, step, 3);
    target.check();
    BigInteger value = source.read(cpu);
    if (target.length() > 0) {
      int last = cpu.port.read(table + (cpu.port.read(source.signAddress(), 1) & 0xFF), 1);
      writeText(
          cpu,
          target.address(),
          target.digits(value).substring(0, target.length() - 1) + (char) (last & 0xFF));
    }
    finish(cpu, step, textCodes(value, target), source.address(), target);
  }

  /** CVTTP. */
  static void fromTrailing(Cpu cpu, Step step) {
    DecimalString source = DecimalString.of(cpu, step, 0);
    int table = step.operands[2].read(cpu);
    DecimalString target = DecimalString.of(cpu, step, 3);
    source.check();
    BigInteger value = BigInteger.ZERO;
    if (source.length() > 0) {
      value = readDigits(cpu, source.address(), source.length() - 1).multiply(BigInteger.TEN);
      int last = cpu.port.read(source.address() + source.length() - 1, 1) & 0xFF;
      int digitAndSign = cpu.port.read(table + last, 1) & 0xFF;
      if (digitAndSign >> 4 > 9 || (digitAndSign & 15) <= 9) throw Fault.reservedOperand();
      value = value.add(BigInteger.valueOf(digitAndSign >> 4));
      if (DecimalString.isMinus(digitAndSign & 15)) value = value.negate();
    }
    finish(cpu, step, target.write(cpu, value), source.address(), target);
  }

  /** A conversion to text takes N and Z from its source, even if digits are lost. */
  private static int textCodes(BigInteger value, DecimalString target) {
    return Codes.of(value.signum()) | (target.codes(value) & Psl.V);
  }

  private static BigInteger readDigits(Cpu cpu, int address, int count) {
    BigInteger value = BigInteger.ZERO;
    for (int i = 0; i < count; i++) {
      int digit = cpu.port.read(address + i, 1) - '0';
      if (digit < 0 || digit > 9) throw Fault.reservedOperand();
      value = value.multiply(BigInteger.TEN).add(BigInteger.valueOf(digit));
    }
    return value;
  }

  private static void writeText(Cpu cpu, int address, String text) {
    cpu.port.checkWrite(address, text.length());
    for (int i = 0; i < text.length(); i++) {
      cpu.port.write(address + i, 1, text.charAt(i));
    }
  }

  private static void finish(
      Cpu cpu, Step step, int codes, int firstAddress, DecimalString second) {
    Operand.setPair(cpu.r, 0, (long) firstAddress << 32);
    Operand.setPair(cpu.r, 2, (long) second.address() << 32);
    cpu.charge((long) step.each * second.length());
    setCodes(cpu, codes);
  }

  static void setCodes(Cpu cpu, int codes) {
    cpu.cc = codes;
    if ((codes & Psl.V) != 0 && (cpu.status & Psl.DV) != 0) {
      cpu.trap(ArithmeticCode.DECIMAL_OVERFLOW);
    }
  }
}
