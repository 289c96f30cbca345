package paravax.emulator.memory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedLongwordsTest {
  @ParameterizedTest
  @CsvSource({
    "4, 1, 0x112233DD",
    "7, 1, 0xDD223344",
    "4, 2, 0x1122CCDD",
    "5, 2, 0x11CCDD44",
    "6, 2, 0xCCDD3344",
    "4, 3, 0x11BBCCDD",
    "5, 3, 0xBBCCDD44"
  })
  void onlyTheBytesNamedChange(int offset, int size, long expected) {
    int[] page = {-1, 0x11223344, -1};
    SharedLongwords.write(page, offset, size, 0xAABBCCDD);
    assertArrayEquals(new int[] {-1, (int) expected, -1}, page);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 8, Integer.MIN_VALUE})
  void nothingIsWrittenOutsideThePage(int offset) {
    assertThrows(
        IndexOutOfBoundsException.class, () -> SharedLongwords.write(new int[2], offset, 1, 0));
  }
}
