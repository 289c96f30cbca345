package paravax.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import paravax.executive.disk.Disk;
import paravax.executive.disk.DiskFile;
import paravax.executive.disk.FileError;
import paravax.executive.disk.FileSpec;
import paravax.executive.image.DiskImages;
import paravax.executive.image.ImageFile;
import paravax.executive.image.ImageProvider;
import paravax.executive.process.VmsProcess;
import paravax.source.Includes;
import paravax.source.TranslationOptions;
import paravax.toolchain.FileNames;
import paravax.toolchain.SourceLanguage;

/**
 * Finds the images that a running program asks for: itself, then an image named on the command line
 * or lying on its disk, then an image or a source file beside its first file.
 */
final class ProgramImages implements ImageProvider {
  private final Program program;
  private final DiskImages disk = new DiskImages();
  private final Map<Path, ImageFile> built = new HashMap<>();

  ProgramImages(Program program) {
    this.program = program;
  }

  @Override
  public Optional<ImageFile> open(String specification, VmsProcess process) throws IOException {
    if (specification.equalsIgnoreCase(program.image().specification())) {
      return Optional.of(program.image());
    }
    FileSpec spec;
    try {
      spec =
          paravax.executive.io.FileNames.of(process)
              .parse(specification, "", FileSpec.parse(""))
              .get(0)
              .explicit();
    } catch (FileError malformed) {
      return Optional.empty();
    }
    boolean mayBeImage = spec.type().length() <= 1 || spec.type().equalsIgnoreCase(".EXE");
    if (mayBeImage && spec.directory().isEmpty()) {
      if (FileNames.vmsName(program.files().get(0)).equalsIgnoreCase(spec.name())) {
        return Optional.of(program.image());
      }
      for (Path file : program.files()) {
        if (FileNames.vmsName(file).equalsIgnoreCase(spec.name()) && Program.isImage(file)) {
          return Optional.of(build(file));
        }
      }
    }
    if (SourceLanguage.ofName(spec.type()).isEmpty()) {
      Optional<ImageFile> image = disk.open(specification, process);
      if (image.isPresent() || !mayBeImage) return image;
    }
    Optional<Path> file =
        beside(spec.name(), mayBeImage ? imageAndSourceTypes() : List.of(spec.type()));
    if (file.isEmpty() && !mayBeImage) {
      file = DiskImages.find(specification, "", process).map(DiskFile::path);
    }
    return file.isEmpty() ? Optional.empty() : Optional.of(build(file.get()));
  }

  private static List<String> imageAndSourceTypes() {
    List<String> types = new ArrayList<>(List.of(".EXE"));
    for (SourceLanguage language : SourceLanguage.values()) {
      for (String type : language.types()) types.add("." + type);
    }
    return types;
  }

  private Optional<Path> beside(String name, List<String> types) {
    Disk home = new Disk(program.files().get(0).toAbsolutePath().resolveSibling(""));
    for (String type : types) {
      try {
        DiskFile file = home.find(FileSpec.parse("[000000]" + name + type));
        if (file != null && Files.isRegularFile(file.path())) return Optional.of(file.path());
      } catch (FileError malformed) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The guest may have written this source, so what it includes must lie in its own directory. */
  private ImageFile build(Path file) throws IOException {
    ImageFile image = built.get(file);
    if (image != null) return image;
    TranslationOptions given = program.options();
    Includes fenced = new Includes(List.of(), file.toAbsolutePath().getParent());
    try {
      image =
          Program.build(
                  List.of(file), new TranslationOptions(given.switches(), given.variant(), fenced))
              .image();
    } catch (InputException wrong) {
      throw new IOException(wrong.getMessage(), wrong);
    }
    built.put(file, image);
    return image;
  }
}
