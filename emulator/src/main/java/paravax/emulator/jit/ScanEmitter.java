package paravax.emulator.jit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;

import paravax.emulator.isa.Operation;
import paravax.emulator.memory.Mapping;
import paravax.emulator.memory.MappingCache;
import paravax.emulator.memory.Page;

/**
 * Compiles CMPC3, CMPC5, LOCC and SKPC. A scan changes nothing, so one that runs long or comes to a
 * page that is not to hand is given up, and the interpreter begins it again.
 */
final class ScanEmitter extends Emitter {
  private static final int GIVEN_UP = -1;
  private static final int LONGEST = Page.SIZE;

  ScanEmitter(Code code, Operands operands, Flags flags, Flow flow) {
    super(code, operands, flags, flow);
  }

  @Override
  void emit(Operation operation) {
    switch (operation) {
      case LOCC, SKPC -> emitSearch(operation == Operation.LOCC);
      default -> emitComparison(operation == Operation.CMPC5);
    }
  }

  private void emitSearch(boolean stopsAtEqual) {
    Value character = read(0);
    Value length = readUnsigned(1);
    Value string = read(2);
    code.push(length).push(string).push(character).push(stopsAtEqual ? 1 : 0);
    Value passed = scan("search");
    flags.test(describeRest(0, length, string, passed));
    charge(passed, length, length);
  }

  private void emitComparison(boolean fills) {
    Value length = readUnsigned(0);
    Value string = read(1);
    Value fill = fills ? read(2) : Value.of(0);
    Value otherLength = fills ? readUnsigned(3) : length;
    Value other = read(fills ? 4 : 2);
    code.push(length).push(string).push(fill).push(otherLength).push(other);
    Value outcome = scan("compare");
    Value passed = code.push(outcome).op(ISHR, 16).save();
    describeRest(0, length, string, passed);
    describeRest(2, otherLength, other, passed);
    flags.compare(code.push(outcome).op(ISHR, 8).op(I2B).save(), code.push(outcome).op(I2B).save());
    charge(passed, length, otherLength);
  }

  private Value scan(String name) {
    Value outcome = code.variable(ALOAD, Code.TABLE).call(ScanEmitter.class, name).save();
    operands.fenceReads();
    code.push(outcome);
    flow.interpretIf(IFLT);
    return outcome;
  }

  /** Leaves what remains of a string in a register and the next, and returns its length. */
  private Value describeRest(int register, Value length, Value string, Value passed) {
    Value rest = code.push(length).push(passed).call(ScanEmitter.class, "rest").save();
    operands.assign(register, 4, rest);
    operands.assign(register + 1, 4, code.push(string).op(IADD, length).op(ISUB, rest).save());
    return rest;
  }

  private void charge(Value passed, Value length, Value otherLength) {
    code.push(passed).push(length).push(otherLength);
    code.push(flow.cost().each()).push(flow.cost().fill());
    flow.charge(code.call(ScanEmitter.class, "cycles").save());
  }

  /** Returns the number of bytes passed over. */
  static int search(int length, int string, int character, boolean stopsAtEqual, Mapping[] table) {
    for (int i = 0; i < length; i++) {
      int found = byteAt(string + i, table);
      if (found == GIVEN_UP || i == LONGEST) return GIVEN_UP;
      if ((found == (character & 0xFF)) == stopsAtEqual) return i;
    }
    return length;
  }

  /** Returns the number of equal bytes in the high word, and any two that differ in the low. */
  static int compare(
      int length, int string, int fill, int otherLength, int other, Mapping[] table) {
    int longer = Math.max(length, otherLength);
    for (int i = 0; i < longer; i++) {
      int left = i < length ? byteAt(string + i, table) : fill & 0xFF;
      int right = i < otherLength ? byteAt(other + i, table) : fill & 0xFF;
      if (left == GIVEN_UP || right == GIVEN_UP || i == LONGEST) return GIVEN_UP;
      if (left != right) return (i << 16) | (left << 8) | right;
    }
    return longer << 16;
  }

  private static int byteAt(int address, Mapping[] table) {
    Mapping page = MappingCache.lookUp(table, address);
    int index = FastMemory.byteIndex(page, address);
    return index < page.readable.length ? (page.readable[index] >> (8 * address)) & 0xFF : GIVEN_UP;
  }

  static int rest(int length, int passed) {
    return Math.max(0, length - passed);
  }

  /** The byte that stops a scan is paid for too. Those past the shorter string cost a fill. */
  static int cycles(int passed, int length, int otherLength, int each, int fill) {
    int examined = Math.min(passed + 1, Math.max(length, otherLength));
    int paired = Math.min(examined, Math.min(length, otherLength));
    return each * paired + fill * (examined - paired);
  }
}
