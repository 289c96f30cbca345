package paravax.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import paravax.definitions.IHD;

/** What a file is, told from its first bytes. */
public enum FileKind {
  IMAGE("a VAX image"),
  OBJECT("a VAX object file"),
  LIBRARY("a VMS library"),
  ALPHA_IMAGE("an OpenVMS Alpha image"),
  ALPHA_OBJECT("an OpenVMS Alpha object file"),
  ITANIUM("an OpenVMS Itanium image or object file"),
  ELF("an ELF file for another system"),
  WINDOWS("a DOS or Windows program"),
  /** Bytes have been put into its header or taken out of it. */
  MANGLED_IMAGE("a VAX image mangled by a text-mode or record-mode transfer"),
  OTHER("");

  /** The largest image, object file or library, in bytes. */
  public static final int SIZE_LIMIT = 128 << 20;

  private static final int TELLING_BYTES = 64;
  private static final int ELF_MACHINE = 18;
  private static final int MACHINE_IA64 = 50;

  private final String description;

  FileKind(String description) {
    this.description = description;
  }

  /** Reads no more of a file than it must. */
  public static FileKind of(Path path) throws IOException {
    check(path);
    try (InputStream file = Files.newInputStream(path)) {
      return of(file.readNBytes(TELLING_BYTES));
    }
  }

  public static FileKind of(byte[] file) {
    if (file.length < 16) return OTHER;
    if (word(file, 0) == 0x457F && word(file, 2) == 0x464C) {
      return file.length > ELF_MACHINE && file[ELF_MACHINE] == MACHINE_IA64 ? ITANIUM : ELF;
    }
    if (word(file, 0) == 0x5A4D && isBinary(file)) return WINDOWS;
    if (hasImageIdAt(file, IHD.W_MAJORID) && file[IHD.W_ACTIVOFF + 1] == 0) return IMAGE;
    if (word(file, 0) == 3 && word(file, 2) == 0 && word(file, 6) == 0) return ALPHA_IMAGE;
    if (word(file, 2) == 8 && word(file, 4) == word(file, 0)) return ALPHA_OBJECT;
    if (word(file, 0) > 8 && file[1] == 0 && word(file, 2) == 0 && file[4] == 0 && file[7] > 0) {
      return OBJECT;
    }
    if (file[0] > 0 && file[1] > 0 && file[1] <= 8 && word(file, 2) == 0 && file[9] == 0) {
      return LIBRARY;
    }
    for (int at = 3; at < 24; at++) {
      if (hasImageIdAt(file, at) && isBinary(file)) return MANGLED_IMAGE;
    }
    return OTHER;
  }

  /** Says what the file is instead, if it is not of this kind. */
  public static void require(FileKind wanted, byte[] file) throws FormatException {
    FileKind found = of(file);
    if (found == wanted) return;
    throw new FormatException(
        switch (found) {
          case OTHER -> (file.length == 0 ? "empty, and so not " : "not ") + wanted.description;
          case MANGLED_IMAGE -> "this is " + found.description + "; copy it again as binary";
          case ALPHA_IMAGE, ALPHA_OBJECT, ITANIUM, ELF, WINDOWS ->
              "this is " + found.description + "; only the VAX version can be used here";
          default -> "this is " + found.description + ", not " + wanted.description;
        });
  }

  /** Reads a whole file that is within {@link #SIZE_LIMIT}. */
  public static byte[] readFile(Path path) throws IOException {
    check(path);
    return Files.readAllBytes(path);
  }

  private static void check(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new FormatException(Files.exists(path) ? "not a plain file" : "no such file");
    }
    if (Files.size(path) > SIZE_LIMIT) {
      throw new FormatException("larger than the limit of " + (SIZE_LIMIT >> 20) + " MB");
    }
  }

  /** Every linker from VMS V2 on writes the major identification "02" and a minor one "0n". */
  private static boolean hasImageIdAt(byte[] file, int at) {
    return at + 4 <= file.length && word(file, at) == IHD.K_MAJORID && file[at + 2] == '0';
  }

  private static boolean isBinary(byte[] file) {
    for (int i = 0; i < Math.min(file.length, TELLING_BYTES); i++) {
      if (file[i] == 0 || file[i] == -1) return true;
    }
    return false;
  }

  private static int word(byte[] file, int at) {
    return (file[at] & 0xFF) | (file[at + 1] & 0xFF) << 8;
  }
}
