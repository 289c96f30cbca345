package paravax.executive.terminal;

import java.util.Optional;

/**
 * The host's side of a job's terminal. It is given plain text, with lines ended by a line feed, on
 * the machine's thread, and must not keep the machine waiting for long.
 */
public interface Terminal {
  /** Where text goes: a program's own output, or messages and tracebacks. */
  enum Stream {
    OUTPUT,
    ERROR
  }

  /** Shows text. Returns false once nobody is listening, which ends the job quietly. */
  boolean write(Stream stream, byte[] text);

  /** Names the terminal's own limit, if passing one is why it has stopped listening. */
  default Optional<String> limitReached() {
    return Optional.empty();
  }

  Keyboard keyboard();

  /** Whether a person sits here, so that the host shows what is typed as it is typed. */
  default boolean interactive() {
    return false;
  }

  /** Says, each time that a read has emptied the keyboard, how it wants more: edited or by key. */
  default void reading(boolean echo, boolean wholeLine) {}

  /** Says that a read is over: complete, timed out or cancelled. */
  default void readEnded() {}

  /** How many keys the host holds that it has not yet put into the keyboard. */
  default int typedAhead() {
    return 0;
  }

  /** Whether output has run so far ahead of its reader that writers should wait, as after XOFF. */
  default boolean isBacklogged() {
    return false;
  }

  default int width() {
    return 80;
  }

  default int height() {
    return 24;
  }
}
