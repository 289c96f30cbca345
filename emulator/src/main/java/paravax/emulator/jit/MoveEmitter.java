package paravax.emulator.jit;

import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.ISUB;

import org.objectweb.asm.Opcodes;
import paravax.emulator.isa.Operation;
import paravax.emulator.memory.Longwords;
import paravax.emulator.memory.Mapping;
import paravax.emulator.memory.MappingCache;
import paravax.emulator.memory.Page;

/**
 * Compiles MOVC3 and MOVC5, which compilers use for every record and string assignment. The move is
 * made at once if each string lies within a page that is to hand, and is otherwise interpreted.
 */
final class MoveEmitter extends Emitter {
  MoveEmitter(Code code, Operands operands, Flags flags, Flow flow) {
    super(code, operands, flags, flow);
  }

  @Override
  void emit(Operation operation) {
    boolean fills = operation == Operation.MOVC5;
    Value length = readUnsigned(0);
    Value source = read(1);
    Value fill = fills ? read(2) : Value.of(0);
    Value room = fills ? readUnsigned(3) : length;
    Value destination = read(fills ? 4 : 2);
    operands.fenceWrites();
    code.push(length)
        .push(source)
        .push(fill)
        .push(room)
        .push(destination)
        .variable(Opcodes.ALOAD, Code.TABLE);
    Value count = code.call(MoveEmitter.class, "move").save();
    operands.fenceReads();
    code.push(count);
    flow.interpretIf(IFLT);

    operands.assign(0, 4, code.push(length).op(ISUB, count).save());
    operands.assign(1, 4, code.push(source).op(IADD, count).save());
    operands.assign(2, 4, Value.of(0));
    operands.assign(3, 4, code.push(destination).op(IADD, room).save());
    operands.assign(4, 8, Value.ofLong(0));
    flags.compare(code.push(length).op(I2S).save(), code.push(room).op(I2S).save());
    code.push(count).push(room).push(flow.cost().each()).push(flow.cost().fill());
    flow.charge(code.call(MoveEmitter.class, "cycles").save());
  }

  /** Returns the number of bytes moved before the fill, or -1 having done nothing. */
  static int move(int length, int source, int fill, int room, int destination, Mapping[] table) {
    int count = Math.min(length, room);
    Mapping from = MappingCache.lookUp(table, source);
    Mapping to = MappingCache.lookUp(table, destination);
    if (!holds(to, to.partlyWritable, destination, room)) return -1;
    if (count > 0) {
      if (!holds(from, from.readable, source, count)) return -1;
      Longwords.copy(
          from.readable, source - from.base, to.partlyWritable, destination - to.base, count);
    }
    if (room > count) {
      Longwords.fill(to.partlyWritable, destination - to.base + count, room - count, fill);
    }
    return count;
  }

  private static boolean holds(Mapping page, int[] data, int address, int length) {
    return data.length > 0 && page.base == Page.base(address) && length <= Page.remaining(address);
  }

  static int cycles(int count, int room, int each, int fill) {
    return each * ((count + 3) / 4) + fill * ((room - count + 3) / 4);
  }
}
