package paravax.emulator.memory;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes to part of a longword whose other bytes another host thread may be writing. The Java
 * language can do that only by a compare-and-set, which costs as much as ten guest instructions.
 * Where the runtime allows it, the host's own byte and word stores are used instead.
 */
public final class SharedLongwords {
  /** From this version on, Java complains on standard error about the class that makes them. */
  private static final int FIRST_JAVA_TO_WARN = 24;

  private static final VarHandle LONGWORD = MethodHandles.arrayElementVarHandle(int[].class);
  private static final @Nullable HostStores HOST = HostStores.find();

  /** Each handle takes an array, an offset in its object and a value, and checks nothing. */
  private record HostStores(MethodHandle putByte, MethodHandle putShort, long firstElement) {
    static @Nullable HostStores find() {
      if (Runtime.version().feature() >= FIRST_JAVA_TO_WARN) return null;
      if (ByteOrder.nativeOrder() != ByteOrder.LITTLE_ENDIAN) return null;
      try {
        Class<?> unsafe = Class.forName("sun.misc.Unsafe");
        Field field = unsafe.getDeclaredField("theUnsafe");
        field.setAccessible(true);
        return new HostStores(
            bind(field.get(null), "putByte", byte.class),
            bind(field.get(null), "putShort", short.class),
            unsafe.getField("ARRAY_INT_BASE_OFFSET").getInt(null));
      } catch (ReflectiveOperationException absent) {
        return null;
      }
    }

    private static MethodHandle bind(Object unsafe, String name, Class<?> value)
        throws ReflectiveOperationException {
      MethodType type = MethodType.methodType(void.class, Object.class, long.class, value);
      return MethodHandles.lookup().bind(unsafe, name, type);
    }
  }

  private SharedLongwords() {}

  /** Writes one to three bytes within a longword. */
  public static void write(int[] page, int offset, int size, int value) {
    Objects.checkIndex(offset >> 2, page.length);
    if (HOST == null || size > 2 || (offset & (size - 1)) != 0) {
      merge(page, offset, size, value);
      return;
    }
    try {
      if (size == 1) {
        HOST.putByte.invokeExact((Object) page, HOST.firstElement + offset, (byte) value);
      } else {
        HOST.putShort.invokeExact((Object) page, HOST.firstElement + offset, (short) value);
      }
    } catch (Throwable impossible) {
      throw new LinkageError("a store to memory failed", impossible);
    }
  }

  private static void merge(int[] page, int offset, int size, int value) {
    boolean stored = false;
    while (!stored) {
      stored = exchange(page, offset, size, page[offset >> 2] >> (8 * offset), value);
    }
  }

  /** As one host atomic, writes bytes if they still hold the expected value. It may fail anyway. */
  static boolean exchange(int[] page, int offset, int size, int expected, int value) {
    int old = (int) LONGWORD.getVolatile(page, offset >> 2);
    return LONGWORD.compareAndSet(
        page,
        offset >> 2,
        Frame.merge(old, offset, size, expected),
        Frame.merge(old, offset, size, value));
  }
}
