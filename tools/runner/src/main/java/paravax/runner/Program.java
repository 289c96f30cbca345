package paravax.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import paravax.executive.disk.Disk;
import paravax.executive.image.ImageFile;
import paravax.formats.FileKind;
import paravax.formats.image.Image;
import paravax.formats.image.ImageReader;
import paravax.linker.LinkOptions;
import paravax.linker.Linker;
import paravax.source.Diagnostics;
import paravax.source.TranslationOptions;
import paravax.toolchain.FileNames;
import paravax.toolchain.Toolchain;

/**
 * An image that is ready to run, any number of times. Making one writes no file.
 *
 * @param files what it was made from
 * @param warnings what the compilers and linker had to say, in lines
 */
public record Program(
    ImageFile image, List<Path> files, TranslationOptions options, String warnings) {
  /** Reads an image, or else compiles and links. Shareable images may follow an image. */
  public static Program build(List<Path> files, TranslationOptions options) throws InputException {
    Path first = files.get(0);
    String name = FileNames.vmsName(first);
    Diagnostics diagnostics = new Diagnostics();
    try {
      Image image;
      if (isImage(first)) {
        image = ImageReader.read(FileKind.readFile(first));
        for (Path other : files.subList(1, files.size())) {
          if (!isImage(other)) {
            throw new InputException(
                other,
                "only shareable images can follow an image; arguments for the program go after --");
          }
        }
      } else {
        Optional<Linker.Result> linked =
            new Toolchain(options, diagnostics).link(files, new LinkOptions(name));
        if (linked.isEmpty()) throw new InputException(diagnostics.toString());
        image = linked.get().image();
      }
      ImageFile file = new ImageFile(Disk.DEVICE + ":[000000]" + name + ".EXE;1", image);
      return new Program(file, List.copyOf(files), options, diagnostics.toString());
    } catch (IOException failure) {
      throw new InputException(first, failure);
    }
  }

  static boolean isImage(Path file) throws IOException {
    return FileNames.type(file.toString()).equalsIgnoreCase("EXE")
        || (Files.isRegularFile(file) && FileKind.of(file) == FileKind.IMAGE);
  }
}
