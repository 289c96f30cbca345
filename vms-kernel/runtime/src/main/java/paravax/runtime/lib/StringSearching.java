package paravax.runtime.lib;

import static paravax.executive.call.Routine.Linkage.JSB;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import paravax.definitions.LIB;
import paravax.definitions.SS;
import paravax.definitions.STR;
import paravax.executive.call.Call;
import paravax.executive.call.Descriptor;
import paravax.executive.call.Routine;
import paravax.executive.call.Signal;
import paravax.executive.disk.FileSpec;
import paravax.executive.memory.GuestMemory;

/** The routines that compare strings or look in them. A position counts from 1, and 0 is none. */
public final class StringSearching {
  private StringSearching() {}

  @Routine(name = "STR$COMPARE", min = 2, cycles = 100, pure = true)
  public static int compare(Call call) {
    return comparePadded(text(call, 1), text(call, 2));
  }

  @Routine(name = "STR$CASE_BLIND_COMPARE", min = 2, cycles = 200, pure = true)
  public static int compareBlind(Call call) {
    return comparePadded(Strings.upper(text(call, 1)), Strings.upper(text(call, 2)));
  }

  private static int comparePadded(String a, String b) {
    int length = Math.max(a.length(), b.length());
    String first = a + " ".repeat(length - a.length());
    return Integer.signum(first.compareTo(b + " ".repeat(length - b.length())));
  }

  @Routine(name = "STR$COMPARE_EQL", min = 2, cycles = 100, pure = true)
  public static int compareEqual(Call call) {
    return text(call, 1).equals(text(call, 2)) ? 0 : 1;
  }

  @Routine(name = "STR$POSITION", min = 2, cycles = 120, pure = true)
  @Routine(name = "STR$POSITION_R6", cycles = 90, linkage = JSB, pure = true)
  public static int position(Call call) {
    Operands operands = Operands.of(call);
    return operands.text(1).indexOf(operands.text(2), Math.max(operands.number(3, 1), 1) - 1) + 1;
  }

  @Routine(name = "LIB$INDEX", min = 2, cycles = 80, pure = true)
  public static int index(Call call) {
    return text(call, 1).indexOf(text(call, 2)) + 1;
  }

  @Routine(name = "LIB$MATCHC", min = 2, cycles = 80, pure = true)
  public static int match(Call call) {
    return text(call, 2).indexOf(text(call, 1)) + 1;
  }

  @Routine(name = "LIB$LOCC", min = 2, cycles = 70, pure = true)
  public static int locate(Call call) {
    String wanted = text(call, 1);
    return wanted.isEmpty() ? 0 : first(text(call, 2), c -> c == wanted.charAt(0));
  }

  @Routine(name = "LIB$SKPC", min = 2, cycles = 70, pure = true)
  public static int skip(Call call) {
    String skipped = text(call, 1);
    return first(text(call, 2), c -> skipped.isEmpty() || c != skipped.charAt(0));
  }

  @Routine(name = "LIB$SCANC", min = 3, cycles = 70, pure = true)
  public static int scan(Call call) {
    return first(text(call, 1), c -> isMarked(call, c));
  }

  @Routine(name = "LIB$SPANC", min = 3, cycles = 70, pure = true)
  public static int span(Call call) {
    return first(text(call, 1), c -> !isMarked(call, c));
  }

  private static boolean isMarked(Call call, int character) {
    GuestMemory memory = call.memory();
    return (memory.readByte(call.arg(2) + character) & memory.readByte(call.arg(3))) != 0;
  }

  @Routine(name = "STR$FIND_FIRST_IN_SET", min = 2, cycles = 200, pure = true)
  public static int firstInSet(Call call) {
    String set = text(call, 2);
    return first(text(call, 1), c -> set.indexOf(c) >= 0);
  }

  @Routine(name = "STR$FIND_FIRST_NOT_IN_SET", min = 2, cycles = 200, pure = true)
  public static int firstNotInSet(Call call) {
    String set = text(call, 2);
    String source = text(call, 1);
    if (set.isEmpty()) return 0;
    return source.isEmpty() ? 1 : first(source, c -> set.indexOf(c) < 0);
  }

  @Routine(name = "STR$FIND_FIRST_SUBSTRING", cycles = 300)
  public static int firstSubstring(Call call) {
    if (call.count() < 4) throw Signal.stop(STR.WRONUMARG);
    String source = text(call, 1);
    int position = 0;
    int which = 0;
    for (int i = 4; i <= call.count(); i++) {
      int found = source.indexOf(text(call, i)) + 1;
      if (found > 0 && (position == 0 || found < position)) {
        position = found;
        which = i - 3;
      }
    }
    call.store(2, position);
    call.store(3, which);
    return position > 0 ? 1 : 0;
  }

  @Routine(name = "STR$MATCH_WILD", min = 2, cycles = 300, pure = true)
  public static int matchWild(Call call) {
    return FileSpec.matches(text(call, 2), text(call, 1)) ? STR.MATCH : STR.NOMATCH;
  }

  @Routine(name = "LIB$LEN", min = 1, cycles = 40, pure = true)
  public static int length(Call call) {
    return Strings.FOR_LIB.analyze(call, call.arg(1)).length();
  }

  @Routine(name = "LIB$ICHAR", min = 1, cycles = 40, pure = true)
  public static int firstCharacter(Call call) {
    Descriptor string = Strings.FOR_LIB.analyze(call, call.arg(1));
    return string.length() == 0 ? 0 : call.memory().readByte(string.pointer());
  }

  /**
   * The table is a count of longwords, then a counted string's address and a value for each key.
   */
  @Routine(name = "LIB$LOOKUP_KEY", min = 2, cycles = 400)
  public static int lookUpKey(Call call) {
    GuestMemory memory = call.memory();
    String wanted = text(call, 1);
    Map<String, Integer> matches = new LinkedHashMap<>();
    for (int i = 0; i < call.ref(2) / 2; i++) {
      int key = memory.readLong(call.arg(2) + 4 + 8 * i);
      String keyword = memory.readText(key + 1, memory.readByte(key));
      if (keyword.startsWith(wanted)) {
        matches.putIfAbsent(keyword, memory.readLong(call.arg(2) + 8 + 8 * i));
      }
    }
    if (matches.containsKey(wanted)) matches.keySet().retainAll(Set.of(wanted));
    if (matches.size() != 1) return matches.isEmpty() ? LIB.UNRKEY : LIB.AMBKEY;
    Map.Entry<String, Integer> found = matches.entrySet().iterator().next();
    call.store(3, found.getValue());
    return call.has(4) ? Strings.FOR_LIB.result(call, 4, 5, found.getKey()) : SS.NORMAL;
  }

  private static int first(String text, IntPredicate wanted) {
    for (int i = 0; i < text.length(); i++) {
      if (wanted.test(text.charAt(i))) return i + 1;
    }
    return 0;
  }

  private static String text(Call call, int argument) {
    return Operands.of(call).text(argument);
  }
}
