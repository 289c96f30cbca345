package paravax.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import paravax.formats.FileKind;
import paravax.formats.object.ObjectModule;
import paravax.linker.LinkOptions;
import paravax.linker.Linker;
import paravax.source.Diagnostics;
import paravax.source.SourceFile;
import paravax.source.Translation;
import paravax.source.TranslationOptions;

/**
 * Takes files of any kind to the translator or linker that they need. Faults go to the diagnostics.
 */
public final class Toolchain {
  private static final Set<String> LINKER_TYPES = Set.of("OBJ", "OLB", "EXE", "OPT");

  private final TranslationOptions options;
  private final Diagnostics diagnostics;

  public Toolchain(TranslationOptions options, Diagnostics diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
  }

  /** Translates a source file, whose language is told by its type or else by its content. */
  public Translation compile(Path file) {
    try {
      if (isSource(file)) return translate(SourceFile.read(file));
      diagnostics.error(file.toString(), "this is not a source file");
    } catch (IOException failure) {
      diagnostics.error(file.toString(), HostFiles.reason(failure));
    }
    return Translation.NOTHING;
  }

  /** Links objects, libraries, shareable images and options files, and sources once translated. */
  public Optional<Linker.Result> link(List<Path> files, LinkOptions linkOptions) {
    Linker linker = new Linker(linkOptions, diagnostics);
    for (Path file : files) {
      try {
        if (isSource(file)) {
          SourceFile source = SourceFile.read(file);
          int errors = diagnostics.errorCount();
          List<ObjectModule> modules = translate(source).modules();
          if (diagnostics.errorCount() > errors) continue;
          for (ObjectModule module : modules) linker.add(module, source);
        } else {
          linker.addFile(file, options.includes());
        }
      } catch (IOException failure) {
        diagnostics.error(file.toString(), HostFiles.reason(failure));
      }
    }
    return diagnostics.hasErrors() ? Optional.empty() : linker.link();
  }

  private Translation translate(SourceFile source) {
    Optional<SourceLanguage> language = SourceLanguage.ofName(source.name());
    if (language.isEmpty()) language = SourceLanguage.ofContent(source);
    if (language.isPresent()) {
      return language.get().translator().translate(source, options, diagnostics);
    }
    diagnostics.error(
        source.name(),
        "this is no VAX image or object, and its language cannot be told: name it .for, .b32 or .mar");
    return Translation.NOTHING;
  }

  private static boolean isSource(Path file) throws IOException {
    if (Files.isDirectory(file)) throw new IOException("this is a directory");
    if (!Files.isRegularFile(file) && Files.exists(file)) {
      throw new IOException("this is not a regular file");
    }
    if (SourceLanguage.ofName(file.toString()).isPresent()) return true;
    return !LINKER_TYPES.contains(FileNames.type(file.toString()).toUpperCase(Locale.ROOT))
        && FileKind.of(file) == FileKind.OTHER;
  }
}
