package paravax.tests;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import paravax.testing.Paravax;

/** Runs every test file among the conformance programs and the examples. */
class GuestProgramsTest {
  @TestFactory
  Stream<DynamicTest> testFiles() {
    return Stream.of(Path.of("."), Path.of("../images"))
        .flatMap(directory -> Paravax.tests(directory).stream())
        .filter(test -> !test.file().startsWith("./src") && !test.file().startsWith("./target"))
        .map(test -> DynamicTest.dynamicTest(test.toString(), test::verify));
  }
}
