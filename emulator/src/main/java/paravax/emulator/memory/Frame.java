package paravax.emulator.memory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of physical memory, held as longwords, which is how the bus carries it. A read or write
 * is of one to four bytes within one of them.
 *
 * <p>A frame knows which of its bytes have been decoded or compiled as instructions, so that a
 * write to one of those discards whatever was made from it.
 */
public final class Frame {
  /** Something made from a frame's instructions. */
  public interface Derived {
    /** Called when one of the instructions is about to change. */
    void discard();
  }

  final int[] longwords = new int[Page.SIZE / 4];

  private final PhysicalMemory memory;
  private final int address;

  /** One bit for each byte that is code; null while there is none. */
  private long @Nullable [] code;

  private List<Derived> derived = List.of();

  Frame(PhysicalMemory memory, int address) {
    this.memory = memory;
    this.address = address;
  }

  /** The physical address of the first byte. */
  public int address() {
    return address;
  }

  /** Returns the bytes sign-extended. */
  public int read(int offset, int size) {
    return longwords[offset >> 2] << (-8 * (offset + size)) >> (-8 * size);
  }

  public void write(int offset, int size, int value) {
    if (code != null) prepareToWrite(offset, size);
    store(offset, size, value);
  }

  private void store(int offset, int size, int value) {
    if (size == 4) {
      longwords[offset >> 2] = value;
    } else if (memory.isConcurrent()) {
      SharedLongwords.write(longwords, offset, size, value);
    } else {
      longwords[offset >> 2] = merge(longwords[offset >> 2], offset, size, value);
    }
  }

  /** A longword with the bytes at an offset replaced. */
  public static int merge(int longword, int offset, int size, int value) {
    int mask = -1 >>> (-8 * size) << (8 * offset);
    return (longword & ~mask) | ((value << (8 * offset)) & mask);
  }

  /** As one host atomic, writes bytes if they still hold the expected value. */
  public boolean exchange(int offset, int size, int expected, int value) {
    prepareToWrite(offset, size);
    if (memory.isConcurrent()) {
      return SharedLongwords.exchange(longwords, offset, size, expected, value);
    }
    boolean unchanged =
        merge(longwords[offset >> 2], offset, size, expected) == longwords[offset >> 2];
    if (unchanged) store(offset, size, value);
    return unchanged;
  }

  /** Copies any run of bytes into an array. */
  void copyOut(int offset, byte[] into, int start, int length) {
    for (int i = 0; i < length; i++) {
      into[start + i] = (byte) (longwords[(offset + i) >> 2] >> (8 * (offset + i)));
    }
  }

  /** Copies any run of bytes from an array. */
  void copyIn(int offset, byte[] from, int start, int length) {
    prepareToWrite(offset, length);
    for (int done = 0; done < length; ) {
      int at = start + done;
      int size = ((offset + done) & 3) == 0 && length - done >= 4 ? 4 : 1;
      int value = from[at] & 0xFF;
      if (size == 4) {
        value |=
            ((from[at + 1] & 0xFF) << 8) | ((from[at + 2] & 0xFF) << 16) | (from[at + 3] << 24);
      }
      store(offset + done, size, value);
      done += size;
    }
  }

  /** Copies any run of bytes from a frame, which may be this one. */
  void copyFrom(Frame source, int from, int offset, int length) {
    if (memory.isConcurrent() && ((offset | length) & 3) != 0) {
      byte[] bytes = new byte[length];
      source.copyOut(from, bytes, 0, length);
      copyIn(offset, bytes, 0, length);
    } else {
      prepareToWrite(offset, length);
      Longwords.copy(source.longwords, from, longwords, offset, length);
    }
  }

  /** Sets any run of bytes to one value. */
  void fill(int offset, int length, int value) {
    prepareToWrite(offset, length);
    for (int at = offset; at < offset + length; at = (at | 3) + 1) {
      store(at, Math.min(offset + length - at, 4 - (at & 3)), (value & 0xFF) * 0x01010101);
    }
  }

  /** Whether any of some bytes is code. */
  public boolean isCode(int offset, int length) {
    long[] bits = code;
    for (int at = offset; bits != null && at < offset + length; at = (at | 63) + 1) {
      if ((bits[at >> 6] & bitsOf(at, offset + length)) != 0) return true;
    }
    return false;
  }

  boolean hasCode() {
    return code != null;
  }

  /** Notes that something has been made from some bytes. */
  public synchronized void markCode(int offset, int length, Derived made) {
    long[] bits = code;
    if (bits == null) {
      bits = new long[Page.SIZE / 64];
      code = bits;
      memory.frameBecameCode(this);
    }
    for (int at = offset; at < offset + length; at = (at | 63) + 1) {
      bits[at >> 6] |= bitsOf(at, offset + length);
    }
    if (!derived.contains(made)) {
      List<Derived> longer = new ArrayList<>(derived);
      longer.add(made);
      derived = List.copyOf(longer);
    }
  }

  /** What has been made from this frame and is still good. */
  public List<Derived> derived() {
    return derived;
  }

  void prepareToWrite(int offset, int length) {
    if (isCode(offset, length)) discardCode();
  }

  private synchronized void discardCode() {
    for (Derived made : derived) {
      made.discard();
    }
    derived = List.of();
    code = null;
  }

  /** The bits for the bytes from one offset up to another, within the first one's group of 64. */
  private static long bitsOf(int from, int to) {
    return (to - from >= 64 ? -1L : (1L << (to - from)) - 1) << from;
  }
}
