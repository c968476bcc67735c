package org.jmetalstm.experiments.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Decodes UTF-8, UTF-16 and UTF-32. The text has no byte-order mark, and its lines end in {@code
 * \n}. Every fault, a missing file included, is a {@link BadFileException}.
 */
public final class TextFile {
  private static final int MEBIBYTE = 1 << 20;
  private static final int MAX_BYTES = 32 * MEBIBYTE;
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String DOS_END_OF_FILE = "\u001A";
  private static final int BYTES_TO_INSPECT = 4096;

  /** UTF-32LE comes first because its mark starts with that of UTF-16LE. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private TextFile() {}

  /** Reads up to 32 MiB. */
  public static String read(Path file) {
    return read(file, MAX_BYTES);
  }

  /** Reads up to the given size. A legacy code page is refused, since nothing says which it is. */
  public static String read(Path file, int maxBytes) {
    byte[] bytes = bytes(file, maxBytes);
    return decode(file, bytes, charset(file, bytes));
  }

  /**
   * Also reads legacy code pages, with U+FFFD for what is not ASCII. That suits files whose words
   * are skipped: in a number, the replacement character is still an error.
   */
  static String readIgnoringCodePage(Path file) {
    byte[] bytes = bytes(file, MAX_BYTES);
    Charset charset = charset(file, bytes);
    return charset.equals(UTF_8)
        ? tidy(file, new String(bytes, UTF_8))
        : decode(file, bytes, charset);
  }

  private static byte[] bytes(Path file, int maxBytes) {
    if (Files.isDirectory(file)) {
      throw new BadFileException(file, "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe reports no size, so the limit also applies while reading.
      if (Files.size(file) <= maxBytes) {
        byte[] bytes = in.readNBytes(maxBytes);
        if (in.read() < 0) {
          return bytes;
        }
      }
    } catch (NoSuchFileException e) {
      throw new BadFileException(file, "no such file");
    } catch (AccessDeniedException e) {
      throw new BadFileException(file, "no permission to read it");
    } catch (IOException e) {
      throw new BadFileException(file, "cannot be read: " + e.getMessage());
    }
    String limit = maxBytes % MEBIBYTE == 0 ? maxBytes / MEBIBYTE + " MiB" : maxBytes + " bytes";
    throw new BadFileException(file, "the file is larger than the limit of " + limit);
  }

  private static Charset charset(Path file, byte[] bytes) {
    for (Charset charset : MARKED) {
      if (startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset))) {
        return charset;
      }
    }
    if (startsWith(bytes, new byte[] {'P', 'K', 3, 4})) {
      throw new BadFileException(
          file, "this is a workbook or a ZIP archive, not text; export it as CSV or unpack it");
    }
    if (startsWith(bytes, new byte[] {0x1f, (byte) 0x8b})) {
      throw new BadFileException(file, "this is a gzip archive, not text; unpack it");
    }
    // Without a mark, UTF-16 shows in the zero half of each ASCII character.
    int inspected = Math.min(bytes.length, BYTES_TO_INSPECT);
    int[] zeros = new int[2];
    for (int i = 0; i < inspected; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > inspected / 4) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    return UTF_8;
  }

  private static String decode(Path file, byte[] bytes, Charset charset) {
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = tidy(file, chars.flip().toString());
    if (failed) {
      throw new BadFileException(
          file,
          lineAt(text, text.length()),
          "the text is not valid " + charset + "; save the file as UTF-8");
    }
    return text;
  }

  private static String tidy(Path file, String decoded) {
    // Joining files leaves marks in the middle. Python's csv module on Windows doubles the \r.
    String text =
        decoded
            .replace(BYTE_ORDER_MARK, "")
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new BadFileException(
          file,
          lineAt(text, zero),
          "found a zero byte, so this is binary data or mixes encodings; save it as UTF-8 text");
    }
    return text.endsWith(DOS_END_OF_FILE) ? text.substring(0, text.length() - 1) : text;
  }

  private static int lineAt(String text, int index) {
    return 1 + (int) text.chars().limit(index).filter(character -> character == '\n').count();
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
