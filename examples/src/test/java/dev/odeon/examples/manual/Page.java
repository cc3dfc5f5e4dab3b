package dev.odeon.examples.manual;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A Markdown file of the manual. */
record Page(Path file, List<String> lines) {
  /** Tests run in the module's directory. */
  static final Path ROOT = Path.of("").toAbsolutePath().getParent();

  /** A fenced block, whose first line of code has the index {@code start} in the page. */
  record Block(String language, int start, List<String> lines) {}

  static Page named(String name) {
    return read(ROOT.resolve(name));
  }

  static Page read(Path file) {
    try {
      return new Page(file, Files.readAllLines(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Page> all() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md"), ROOT.resolve("examples/README.md")),
              docs.sorted())
          .filter(file -> file.toString().endsWith(".md") && Files.exists(file))
          .map(Page::read)
          .toList();
    }
  }

  String name() {
    return ROOT.relativize(file).toString().replace(File.separatorChar, '/');
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    int opening = -1;
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).strip().startsWith("```")) {
        continue;
      }
      if (opening < 0) {
        opening = i;
      } else {
        String language = lines.get(opening).strip().substring(3);
        blocks.add(new Block(language, opening + 1, lines.subList(opening + 1, i)));
        opening = -1;
      }
    }
    if (opening >= 0) {
      throw new IllegalStateException(name() + ":" + (opening + 1) + ": the block never ends");
    }
    return blocks;
  }

  /** Returns the lines outside of blocks. */
  List<String> prose() {
    List<String> prose = new ArrayList<>(lines);
    for (Block block : blocks()) {
      Collections.fill(prose.subList(block.start, block.start + block.lines.size()), "");
    }
    return prose;
  }

  @Override
  public String toString() {
    return name();
  }
}
