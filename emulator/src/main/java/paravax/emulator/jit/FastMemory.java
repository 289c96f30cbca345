package paravax.emulator.jit;

import paravax.emulator.memory.Frame;
import paravax.emulator.memory.Mapping;
import paravax.emulator.memory.MappingCache;
import paravax.emulator.memory.Page;
import paravax.emulator.memory.SharedLongwords;
import paravax.emulator.number.FloatFormat;
import paravax.emulator.number.Integers;

/**
 * The memory references of compiled code, which HotSpot inlines into each region. {@link Operands}
 * calls them by name, and a number in a name is a size in bytes.
 *
 * <p>An address less its {@link Mapping}'s base is turned into an array index with any misaligned
 * bits rotated to the top. The array's own bounds check then shows that the reference is aligned,
 * in that page and permitted. Anything else goes to the {@link Context}.
 */
final class FastMemory {
  private FastMemory() {}

  private static int longwordIndex(Mapping page, int address) {
    return Integer.rotateRight(address - page.base, 2);
  }

  static int byteIndex(Mapping page, int address) {
    return (address - page.base) >>> 2;
  }

  static int read1(int address, Mapping[] table, Context context, long meter) {
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.readable;
    int index = byteIndex(page, address);
    if (index >= 0 && index < data.length) return (byte) (data[index] >> (8 * address));
    return (int) context.slowly(Context.READ, address, 1, 0, meter);
  }

  static int read2(int address, Mapping[] table, Context context, long meter) {
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.readable;
    int index = longwordIndex(page, address & ~2);
    if (index >= 0 && index < data.length) return (short) (data[index] >> (8 * address));
    return (int) context.slowly(Context.READ, address, 2, 0, meter);
  }

  static int read4(int address, Mapping[] table, Context context, long meter) {
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.readable;
    int index = longwordIndex(page, address);
    if (index >= 0 && index < data.length) return data[index];
    return (int) context.slowly(Context.READ, address, 4, 0, meter);
  }

  static long read8(int address, Mapping[] table, Context context, long meter) {
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.readable;
    int index = longwordIndex(page, address);
    int next = index + 1;
    if (index >= 0 && index < data.length && next >= 0 && next < data.length) {
      return join(data[index], data[next]);
    }
    return context.slowly(Context.READ, address, 8, 0, meter);
  }

  /** A D or G value, in natural order. */
  static long readFloating(int address, Mapping[] table, Context context, long meter) {
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.readable;
    int index = longwordIndex(page, address);
    int next = index + 1;
    if (index >= 0 && index < data.length && next >= 0 && next < data.length) {
      return FloatFormat.fromLongwords(data[index], data[next]);
    }
    return context.slowly(Context.READ_FLOATING, address, 8, 0, meter);
  }

  static void write1(int address, int value, Mapping[] table, Context context, long meter) {
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.partlyWritable;
    int index = byteIndex(page, address);
    if (index >= 0 && index < data.length) {
      data[index] = Frame.merge(data[index], address, 1, value);
    } else {
      writePart(page.writable, index, address, 1, value, context, meter);
    }
  }

  static void write2(int address, int value, Mapping[] table, Context context, long meter) {
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.partlyWritable;
    int index = longwordIndex(page, address & ~2);
    if (index >= 0 && index < data.length) {
      data[index] = Frame.merge(data[index], address, 2, value);
    } else {
      writePart(page.writable, index, address, 2, value, context, meter);
    }
  }

  /** A page that is writable but not partly so is one that another host thread may be writing. */
  private static void writePart(
      int[] data, int index, int address, int size, int value, Context context, long meter) {
    if (index >= 0 && index < data.length) {
      SharedLongwords.write(data, address & Page.OFFSET, size, value);
    } else {
      context.slowly(Context.WRITE, address, size, value, meter);
    }
  }

  static void write4(int address, int value, Mapping[] table, Context context, long meter) {
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.writable;
    int index = longwordIndex(page, address);
    if (index >= 0 && index < data.length) {
      data[index] = value;
    } else {
      context.slowly(Context.WRITE, address, 4, value, meter);
    }
  }

  static void write8(int address, long value, Mapping[] table, Context context, long meter) {
    writePair(address, (int) value, (int) (value >> 32), table, context, meter);
  }

  static void writeFloating(int address, long value, Mapping[] table, Context context, long meter) {
    writePair(
        address,
        FloatFormat.firstLongword(value),
        FloatFormat.secondLongword(value),
        table,
        context,
        meter);
  }

  private static void writePair(
      int address, int low, int high, Mapping[] table, Context context, long meter) {
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.writable;
    int index = longwordIndex(page, address);
    int next = index + 1;
    if (index >= 0 && index < data.length && next >= 0 && next < data.length) {
      data[index] = low;
      data[next] = high;
    } else {
      context.slowly(Context.WRITE, address, 8, join(low, high), meter);
    }
  }

  /** The index of an address in what {@link #loadBlock} or {@link #openBlock} returns. */
  static int blockIndex(int address) {
    return (address & Page.OFFSET) >> 2;
  }

  /** An array that holds some longwords of the stack. */
  static int[] loadBlock(int address, int size, Mapping[] table, Context context, long meter) {
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.readable;
    int last = longwordIndex(page, address + size - 4);
    if (last >= size / 4 - 1 && last < data.length) return data;
    context.slowly(Context.LOAD_BLOCK, address, size, 0, meter);
    return context.scratch;
  }

  /** An array in which to put some longwords of the stack, before calling {@link #closeBlock}. */
  static int[] openBlock(int address, int size, Mapping[] table, Context context) {
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.writable;
    int last = longwordIndex(page, address + size - 4);
    return last >= size / 4 - 1 && last < data.length ? data : context.scratch;
  }

  static void closeBlock(int[] block, int address, int size, Context context, long meter) {
    if (block == context.scratch) context.slowly(Context.STORE_BLOCK, address, size, 0, meter);
  }

  /** A field in memory, zero-extended. */
  static int readField(
      int base, int position, int size, Mapping[] table, Context context, long meter) {
    Guards.require(size <= 32);
    if (size == 0) return 0;
    int address = base + (position >> 3);
    int shift = 8 * (address & 3) + (position & 7);
    int low = read4(address & ~3, table, context, meter);
    int high = shift + size > 32 ? read4((address & ~3) + 4, table, context, meter) : 0;
    return Integers.extract(join(low, high), shift, size);
  }

  static void writeField(
      int base, int position, int size, int value, Mapping[] table, Context context, long meter) {
    Guards.require(size <= 32);
    int address = base + (position >> 3);
    int shift = 8 * (address & 3) + (position & 7);
    Mapping page = MappingCache.lookUp(table, address);
    int[] data = page.partlyWritable;
    int index = byteIndex(page, address);
    if (index < data.length && shift + size <= 32) {
      data[index] = (int) Integers.insert(data[index], shift, size, value);
    } else {
      context.slowly(Context.WRITE_FIELD, address, (size << 8) | (position & 7), value, meter);
    }
  }

  /** BBSSI and BBCCI: returns the old byte. */
  static int interlock(int address, int bit, int newBits, Context context, long meter) {
    return (int) context.slowly(Context.INTERLOCK, address, bit, newBits, meter);
  }

  static long join(int low, int high) {
    return (low & 0xFFFFFFFFL) | ((long) high << 32);
  }
}
