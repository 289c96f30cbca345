package paravax.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;
import paravax.executive.terminal.Keyboard;
import paravax.executive.terminal.Terminal;

/** A terminal that is given all its input beforehand and keeps what is written to it. */
public final class Transcript implements Terminal {
  /** The most bytes kept of each stream. Writing more ends the run. */
  public static final int SIZE_LIMIT = 32 << 20;

  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final ByteArrayOutputStream error = new ByteArrayOutputStream();
  private final Keyboard keyboard;

  public Transcript(byte[] input) {
    this(new ByteArrayInputStream(input));
  }

  public Transcript(InputStream input) {
    keyboard = Keyboard.reading(input, false);
  }

  @Override
  public boolean write(Stream stream, byte[] text) {
    ByteArrayOutputStream kept = stream == Stream.OUTPUT ? output : error;
    if (kept.size() > SIZE_LIMIT) return false;
    kept.writeBytes(text);
    return true;
  }

  @Override
  public Keyboard keyboard() {
    return keyboard;
  }

  @Override
  public Optional<String> limitReached() {
    return output.size() > SIZE_LIMIT || error.size() > SIZE_LIMIT
        ? Optional.of((SIZE_LIMIT >> 20) + " MB of output")
        : Optional.empty();
  }

  public String output() {
    return text(output);
  }

  public String error() {
    return text(error);
  }

  /** UTF-8 where the bytes are that, and otherwise Latin-1. */
  private static String text(ByteArrayOutputStream bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())).toString();
    } catch (CharacterCodingException notUtf8) {
      return bytes.toString(ISO_8859_1);
    }
  }
}
