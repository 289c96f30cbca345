package paravax.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class JvmOptionsTest {
  private static final Pattern METHOD = Pattern.compile(",(paravax[\\w.]+?)(?:_\\*)?::(\\w+)");

  /** HotSpot says nothing about a command for a method that has been renamed. */
  @Test
  void everyMethodThatTheOptionsNameExists() throws IOException, ClassNotFoundException {
    String options = Files.readString(Path.of("src/main/lib/jvm.options"));
    List<MatchResult> named = METHOD.matcher(options).results().toList();
    assertFalse(named.isEmpty());
    for (MatchResult name : named) {
      assertTrue(
          Arrays.stream(Class.forName(name.group(1)).getDeclaredMethods())
              .anyMatch(method -> method.getName().equals(name.group(2))),
          name.group());
    }
  }
}
